import type { Language } from '../language.ts';

export type Wording = Record<Language, string>;

/** Codes that mean the same thing to someone at a counter share a sentence. */
export type Explanations = [codes: string[], wording: Wording][];
