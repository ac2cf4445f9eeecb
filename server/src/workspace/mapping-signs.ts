const xmlSigns = /<(?:[\w.-]+:)?(?:entity-mappings|hibernate-mapping|hibernate-configuration|persistence-unit)\b/;
const codeSigns =
  /['"](?:typeorm|@mikro-orm\/|@themost\/jspa)|\b(?:jakarta|javax)\.persistence\b|@\w*(?:Entity|Embeddable|MappedSuperclass|Column)\b/;

/** A guess from the text alone, for files that the analysis has not read. */
export function couldHoldMapping(text: string): boolean {
  return xmlSigns.test(text) || codeSigns.test(text);
}
