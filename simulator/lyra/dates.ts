/** As the REST API writes it: to the second, with an offset rather than a Z. */
export function restDate(at: number): string {
  return `${new Date(at).toISOString().slice(0, 19)}+00:00`;
}

/** As the form writes it: AAAAMMJJHHMMSS, in UTC. */
export function formDate(at: number): string {
  return new Date(at).toISOString().slice(0, 19).replace(/\D/g, '');
}

export function isFormDate(text: string): boolean {
  const at = Date.parse(text.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3T$4:$5:$6Z'));
  return !Number.isNaN(at) && formDate(at) === text;
}
