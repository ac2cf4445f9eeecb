/** Why a rename or refactoring is not made, in words for the user. */
export class Refusal extends Error {}

export function refuse(message: string): never {
  throw new Refusal(message);
}
