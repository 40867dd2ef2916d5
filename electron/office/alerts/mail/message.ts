import type { Facts } from '../../../../shared/alerts/events.ts';
import type { MessageTopic } from '../../../../shared/alerts/templates.ts';
import type { Environment } from '../../../../shared/sale-record.ts';

/** A message's facts. It is worded only when it leaves, so that queueing it costs a sale next to nothing. */
export interface Message extends Facts {
  topic: MessageTopic;
  environment: Environment;
  /** A receipt's sale, and its copy number, which is null while the sale has no receipt. */
  enclosed?: { saleId: string; copy: number | null };
  /** The id of the invoice whose file is attached. */
  invoice?: string;
  /** The address of a web buyer's order or request. */
  link?: string | undefined;
  /** The server of a webhook call that was given up. */
  host?: string;
}
