export interface Asset {
  readonly type: string;
  readonly body: string;
}

const document = (token: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mortise inspector</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css?token=${token}">
<script type="module" src="page.js?token=${token}"></script>
<body><noscript>The inspector needs JavaScript.</noscript></body>
</html>
`;

export async function assetAt(path: string, token: string): Promise<Asset | undefined> {
  if (path === "/") return { type: "text/html", body: document(token) };
  const { script, style } = await import("virtual:inspector-page");
  if (path === "/page.js") return { type: "text/javascript", body: script };
  if (path === "/page.css") return { type: "text/css", body: style };
  return undefined;
}
