/** Abandons a whole fix from any depth. It never leaves `renderEdits`. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
