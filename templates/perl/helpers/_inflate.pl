my sub _inflate {
    my ($bytes) = @_;
    require Compress::Zlib;
    return Compress::Zlib::uncompress($bytes) // die 'The data is not valid zlib';
}
