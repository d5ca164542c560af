import { repairAlignment } from "../../compiler/generate/alignment.js";
import { followMembers } from "../../compiler/generate/current.js";
import { HELPERS_NOTICE, helpersIn } from "../../compiler/generate/helpers.js";
import { repairNumbers } from "../../compiler/generate/numbers/index.js";
import { repairPadding } from "../../compiler/generate/padding.js";
import { repairRotation } from "../../compiler/generate/processing.js";
import type { Repairs } from "../../compiler/generate/session.js";
import { repairTexts } from "../../compiler/generate/text.js";
import { repairUntilIndex } from "../../compiler/generate/until-index.js";
import { repairAssignments } from "./assignments.js";
import { CLASSES, COMPILER } from "./classes.js";
import { dialect } from "./dialect.js";
import { numbers, repairExpressions } from "./expressions.js";
import { followFiles } from "./file.js";
import { declareAsHeld } from "./held.js";
import { repairInstances } from "./instances.js";
import { provideLinks } from "./links.js";
import { writing } from "./members.js";
import { repairPresence } from "./presence.js";
import { repairReads } from "./reads.js";
import { repairStreams } from "./streams.js";
import { repairStructs } from "./structs.js";
import { repairSwitchEnums } from "./switch-enums.js";
import { repairSwitching } from "./switches.js";
import { repairStrings } from "./text.js";
import { repairValidation } from "./validation.js";

/** A later patch wraps an earlier one, so those that write code themselves come first. */
function install(): void {
  followFiles();
  declareAsHeld();
  repairExpressions();
  repairAssignments();
  repairStructs();
  repairStrings();
  repairInstances();
  repairValidation();
  repairStreams();
  provideLinks();
  repairReads();
  repairSwitchEnums();
  repairTexts(COMPILER);
  repairAlignment(COMPILER);
  repairPadding(COMPILER);
  repairUntilIndex(COMPILER);
  repairRotation(COMPILER, { min: 0n, max: 8n });
  repairNumbers(numbers, CLASSES);
  repairSwitching();
  repairPresence();
  writing.current = followMembers(COMPILER, ["attrParse"]);
}

/** Helpers are private to their file, which is a module. */
function finish(text: string): string {
  const helpers = helpersIn(text, "rust");
  return helpers.length > 0 ? `${text}\n// ${HELPERS_NOTICE}\n\n${helpers.join("\n\n")}\n` : text;
}

export const repairs: Repairs = { dialect, install, finish };
