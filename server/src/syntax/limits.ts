export const limits = {
  fileBytes: 8 * 1024 * 1024,
  /** Levels of brackets in code and of elements in XML. */
  nesting: 250,
  /** Characters that the entities of one XML file may expand to, and how deep they may refer to each other. */
  entityCharacters: 2 * 1024 * 1024,
  entityDepth: 10,
} as const;

/** Thrown by a reader for a file that is past a limit. The message is shown on the file. */
export class LimitError extends Error {}
