/** The webview's fixed frame. Nothing from the user's files goes through here: the script adds that, as text. */
export function diagramPage(assetSource: string, script: string, styles: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="UTF-8">
  <meta http-equiv="Content-Security-Policy"
    content="default-src 'none'; script-src ${assetSource}; style-src ${assetSource}; base-uri 'none'; form-action 'none'">
  <link rel="stylesheet" href="${styles}">
  <title>Entity Diagram</title>
</head>
<body>
  <nav>
    <input id="search" list="names" placeholder="Go to entity" aria-label="Go to entity" spellcheck="false">
    <datalist id="names"></datalist>
    <span id="count" role="status"></span>
    <button id="scope" hidden></button>
    <button id="zoom-out" title="Zoom out (-)" aria-label="Zoom out">−</button>
    <button id="zoom-in" title="Zoom in (+)" aria-label="Zoom in">+</button>
    <button id="fit" title="Fit to window (0)">Fit</button>
  </nav>
  <main id="viewport" tabindex="0" aria-label="Entity diagram">
    <div id="canvas"><svg id="lines"></svg><div id="labels"></div><div id="cards"></div></div>
    <p id="empty" hidden>No entities found in this workspace.</p>
  </main>
  <script src="${script}"></script>
</body>
</html>`;
}
