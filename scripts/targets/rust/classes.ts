export const COMPILER = "languages.RustCompiler";
export const TRANSLATOR = "translators.RustTranslator";
export const CLASSES = { compiler: COMPILER, translator: TRANSLATOR };
