import { z } from 'zod';
import type { Template } from '../alerts/templates.ts';
import { Refusal } from '../refusal.ts';

// A form can stay open while another manager's change arrives. So it says what it read, and the core compares.

/** The optional field of a command that saves a form: one of the texts below. */
export const read: z.ZodOptional<z.ZodString> = z.string().max(50_000).optional();

function inOrder(_name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A product, a member or a rule as one text, which is the same whatever the order of its fields. */
export function asRead(value: object): string {
  return JSON.stringify(value, inOrder);
}

export function customerAsRead(
  customer: Record<'firstName' | 'lastName' | 'email' | 'phone' | 'language', string> & {
    consentAt: number | null;
    category?: string | undefined;
  },
): string {
  const { firstName, lastName, email, phone, language, consentAt, category } = customer;
  return asRead({ firstName, lastName, email, phone, language, consentAt, category });
}

export function templateAsRead({ subject, body }: Template): string {
  return asRead({ subject, body });
}

/** Refuses a form whose subject has changed, or is gone, since the form read it. */
export function requireAsRead(formRead: string | undefined, present: string | null | undefined): void {
  if (formRead !== undefined && formRead !== present) throw new Refusal('edited-elsewhere');
}
