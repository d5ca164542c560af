# Prints the first syntax error of each file named, without running any.
import std/[macros, strutils]

for index in 1 .. paramCount():
  let name = paramStr(index)
  if name.endsWith(".nim"):
    try:
      discard parseStmt(readFile(name))
    except ValueError as problem:
      echo name, problem.msg[problem.msg.find('(') .. ^1]
