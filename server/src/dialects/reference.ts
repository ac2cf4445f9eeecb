/** What hover says of an annotation, an option, an XML element or an XML attribute. Prose is Markdown. */
export interface Topic {
  readonly meaning: string;
  /** What holds when it is left out. */
  readonly default: string;
  readonly pitfall: string;
  /** Source code, without a fence. */
  readonly example: string;
}

export interface Subject extends Topic {
  /** An annotation's options, or an element's attributes. */
  readonly options: Readonly<Record<string, Topic>>;
}

/** Subjects by annotation or element name. */
export type ReferenceTable = Readonly<Record<string, Subject>>;
