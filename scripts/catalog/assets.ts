const ASSET_PATH = /["']((?:anim|images|sound|shaders|fx|levels|minimap|bigportraits|fonts)\/[\w/.-]+\.\w{3})["']/g;

/** The paths of art and sound that the game's scripts spell out in full. */
export function assetPaths(sources: Iterable<string>): string[] {
  const paths = [...sources].flatMap((source) => [...source.matchAll(ASSET_PATH)].map(([, path]) => path));
  return [...new Set(paths)].filter((path) => !path.startsWith("anim/dynamic/")).sort();
}
