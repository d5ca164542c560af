import {
  inRoles,
  lowerCamel,
  TYPE_ROLES,
  upperCamel,
  upperSnake,
  words,
  type Naming,
} from "../../model/naming.js";

const keywords = words(`
  abstract and array as bool break callable case catch class clone const continue declare default die do echo
  else elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends false final
  finally float fn for foreach function global goto if implements include instanceof insteadof int interface
  isset iterable list match mixed namespace never new null object or parent print private protected public
  readonly require return self static string switch throw trait true try unset use var void while xor yield`);

const classes = words(`
  arrayaccess arrayobject attribute backedenum closure countable dateinterval dateperiod datetime
  datetimeimmutable datetimezone directory error errorexception exception fiber generator hashcontext iterator
  reflection reflector runtimeexception serializable sessionhandler stdclass stringable throwable traversable
  typeerror unitenum valueerror weakmap weakreference`);

/** Classes, some of optional extensions, that act when they are constructed. */
const LIBRARY =
  /^(spl(temp)?file\w+|reflection\w*|\w*(directory|filesystem|glob)iterator|ffi|finfo|mysqli|pdo|phar(data)?|simplexmlelement|soap(client|server)|sqlite3)$/i;

// Names of classes and methods ignore case.
const isKeyword = (name: string) => keywords.has(name.toLowerCase());
const isBuiltIn = (name: string) => classes.has(name.toLowerCase());

export const naming: Naming = {
  member: lowerCamel,
  type: upperCamel,
  enumMember: upperSnake,
  reserved: {
    ...inRoles(TYPE_ROLES, { has: isKeyword }),
    format: { has: (name) => isKeyword(name) || isBuiltIn(name) },
    param: words("this"),
    enumMember: words("CLASS"),
  },
  isTaken: (name, { field }) => Boolean(field) && name.toLowerCase() === "fromfile",
  declares: (name, { field }) => [(field ? `->${name}` : name).toLowerCase()],
  isLibrary: ([root = "", ...rest]) =>
    rest.length === 0 && (isBuiltIn(upperCamel(root)) || LIBRARY.test(upperCamel(root))),
};
