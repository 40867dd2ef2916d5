/** What a terminal is for. The hub tells it, and lets it ask, only what that duty needs. */
export const SITE_DUTIES = ['till', 'kiosk', 'gate', 'shop'] as const;
export type SiteDuty = (typeof SITE_DUTIES)[number];
