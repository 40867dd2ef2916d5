import { DAY_MS } from '../clock.ts';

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

/** Midnight UTC of a day written AAAAMMJJ, or null when there is no such day. */
export function parseFormDay(text: string): number | null {
  return isFormDate(`${text}000000`) ? Date.parse(text.replace(/^(\d{4})(\d\d)/, '$1-$2-')) : null;
}

export function startOfDay(at: number): number {
  return Math.floor(at / DAY_MS) * DAY_MS;
}
