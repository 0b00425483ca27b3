/** Every view has a URL: `#/plugins/toc`, `#/hooks/render`, `#/calls/12/3`, `#/calls/new/render`. */
import { useEffect, useState } from "preact/hooks";

export const to = (...parts: (string | number)[]): string => `#/${parts.map(encodeURIComponent).join("/")}`;

export const go = (...parts: (string | number)[]): void => void (location.hash = to(...parts));

function current(): string[] {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return [];
  }
}

export function useRoute(): string[] {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    addEventListener("hashchange", () => setRoute(current()));
    setRoute(current());
  }, []);
  return route;
}
