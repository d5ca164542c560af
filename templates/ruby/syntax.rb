# Prints the first syntax error of each file named, without running any.
$VERBOSE = nil
ARGV.each do |name|
  RubyVM::InstructionSequence.compile(File.read(name, encoding: 'UTF-8'), name)
rescue SyntaxError, EncodingError => e
  puts "#{name}:#{e.message[/:(\d+: .*)/, 1] || "1: #{e.message.lines.first}"}"
end
