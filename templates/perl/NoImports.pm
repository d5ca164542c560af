# Lets `perl -c` check a file alone: every module that the file uses is taken to be empty, and new enough.
package NoImports;

use strict;
use warnings;

unshift @INC, sub { return \"1;" };
no warnings 'redefine';
*UNIVERSAL::VERSION = sub { 1 };

1;
