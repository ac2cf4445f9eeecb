import { codeServer } from './code-server';
import { desktop } from './desktop';
import type { Editor } from './editor';

async function choose(wanted: string | undefined): Promise<Editor> {
  if (wanted === 'code-server') return codeServer();
  if (wanted === 'desktop') return desktop();
  if (wanted) throw new Error(`ENTITYLINT_EDITOR must be "desktop" or "code-server", not "${wanted}".`);
  return desktop().catch(error => {
    console.log(`Desktop VS Code is not available (${error.message}), so code-server takes its place.`);
    return codeServer();
  });
}

let chosen: Promise<Editor> | undefined;

export function chooseEditor() {
  return (chosen ??= choose(process.env.ENTITYLINT_EDITOR));
}
