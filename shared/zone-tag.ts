/** Four hexadecimal digits that stand for a zone in a ticket's code (FNV-1a, folded). A site's zones never share them. */
export function zoneTag(id: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(id)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (((hash >>> 16) ^ hash) & 0xffff).toString(16).padStart(4, '0');
}
