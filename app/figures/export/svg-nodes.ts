/** The small parts of an exported picture. Text enters only as text nodes and attribute values. */

export function svgNode(name: string, attributes: Record<string, string | number>): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  return node;
}

const swatch = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** Any CSS colour in the one form that every drawing program reads, and its opacity. */
export function plainColour(colour: string): { colour: string; opacity: number } {
  if (!swatch || colour === 'none' || colour.startsWith('url(')) return { colour, opacity: 1 };
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = swatch.getImageData(0, 0, 1, 1).data;
  return { colour: `rgb(${red},${green},${blue})`, opacity: alpha / 255 };
}

export function paint(
  property: 'fill' | 'stroke',
  css: string,
  strength = 1,
): Record<string, string | number> {
  const { colour, opacity } = plainColour(css);
  return { [property]: colour, [`${property}-opacity`]: opacity * strength };
}

export function fontOf(style: CSSStyleDeclaration): Record<string, string> {
  const names = ['font-family', 'font-size', 'font-style', 'font-weight'];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
}

/** XML has no way to write these, and one of them would spoil the whole file. */
export function xmlText(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]|\p{Cs}/gu, '\uFFFD');
}

const INHERITED = [
  'opacity',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'text-anchor',
  'dominant-baseline',
  'vector-effect',
  'visibility',
];
const FOR_THE_PAGE = /^(class|style|role|tabindex|aria-.*|data-.*)$/;

/** A copy of part of a chart, with what the page's style sheets said of it as attributes. */
export function standAlone(original: Node): Node[] {
  if (!(original instanceof SVGElement)) {
    return original instanceof Text ? [new Text(xmlText(original.data))] : [];
  }
  if (original.hasAttribute('data-not-in-picture')) return [];
  const style = getComputedStyle(original);
  if (style.display === 'none' || original instanceof SVGForeignObjectElement) return [];
  const kept = [...original.attributes].filter(({ name }) => !FOR_THE_PAGE.test(name));
  const copy = svgNode(original.localName, {
    ...Object.fromEntries(kept.map(({ name, value }) => [name, value])),
    ...Object.fromEntries(INHERITED.map((name) => [name, style.getPropertyValue(name)])),
    ...paint('fill', style.fill, Number(style.fillOpacity)),
    ...paint('stroke', style.stroke, Number(style.strokeOpacity)),
    ...(original instanceof SVGTextContentElement && fontOf(style)),
    ...(style.transform !== 'none' && { transform: style.transform }),
  });
  copy.append(...[...original.childNodes].flatMap(standAlone));
  return [copy];
}
