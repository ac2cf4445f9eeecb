import { URI } from 'vscode-uri';
import { childOf, isWithin, pathBelow } from '../workspace/paths';

/** Clients spell one file in many ways, and some compare URIs as strings, so each is answered in its own spelling. */
export class Uris {
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<string, string>();

  constructor(private readonly isWindows: boolean = process.platform === 'win32') {}

  /** Undefined for anything but a file URI. */
  toPath(uri: string): string | undefined {
    if (!/^file:/i.test(uri)) return undefined;
    const parsed = parse(uri);
    if (!parsed) return undefined;
    const path = parsed.path.replace(/^\/[a-z]:/, (drive) => drive.toUpperCase()).replace(/(?<=[^/:])\/+$/, '');
    if (parsed.authority && parsed.authority !== 'localhost') return `//${parsed.authority.toLowerCase()}${path}`;
    return this.isWindows ? path.replace(/^\/(?=[A-Z]:)/, '') : path;
  }

  toUri(path: string): string {
    const known = this.files.get(path);
    if (known) return known;
    for (const [folder, uri] of this.folders) {
      if (isWithin(path, folder)) return childOf(uri, pathBelow(folder, path).split('/').map(encodeURIComponent).join('/'));
    }
    return URI.file(path).toString();
  }

  rememberFile(path: string, uri: string): void {
    this.files.set(path, uri);
  }

  forgetFile(path: string): void {
    this.files.delete(path);
  }

  rememberFolder(path: string, uri: string): void {
    this.folders.set(path, uri);
  }
}

function parse(uri: string): URI | undefined {
  try {
    return URI.parse(uri);
  } catch {
    return undefined;
  }
}
