import { z } from 'zod';
import { key, text } from './fields.ts';

// The providers' notifications come to the hub, which hands each to the terminal that it concerns.

/** The hub's listener, as the terminal whose folder holds the hub reports it. */
export const siteListener = z.object({ publicUrl: text(300).nullable() });
export type SiteListener = z.infer<typeof siteListener>;

/** The id of the only record of the kind `listener`. */
export const THE_LISTENER = 'site';

/** What a notification of Lyra's is about. None of this names a buyer. */
export interface NoticeSubject {
  orderId: string | null;
  subscriptionId: string | null;
  /** Set only for news of a saved card that comes with no payment. */
  token: string | null;
}

export type NoticeMail =
  /** A notification whose signature the hub has checked. */
  | { kind: 'lyra'; body: string; query: Record<string, string | undefined> }
  /** The hub cannot tell whose a notification is. The terminal answers with the fact `notice-answer`. */
  | { kind: 'lyra-whose'; id: string; subject: NoticeSubject }
  /** The ids that a webhook named. With `toAll`, they told of no terminal, and every seller gets them. */
  | { kind: 'ancv'; names: string[]; toAll: boolean };

export const noticeAnswer = z.object({ kind: z.literal('notice-answer'), id: key, own: z.boolean() });
