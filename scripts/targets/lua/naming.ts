import { asWritten, upperCamel, words, type Naming } from "../../model/naming.js";

const keywords = words(`
  and break do else elseif end false for function goto if in local nil not or repeat return then true until
  while`);

const modules = words(`
  class coroutine debug enum io kaitaistruct math os package string string_decode string_stream table utf8
  utils zzlib`);

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {
    format: words("KaitaiStream KaitaiStruct"),
    param: words(...keywords, "io parent root self"),
    field: keywords,
    instance: keywords,
    enumMember: keywords,
  },
  isTaken: (name, { role, format }) =>
    role === "param" && name === "is_le" && format.types.some((type) => type.endianSwitch),
  reservedModules: modules,
};
