/** One of the terminals that the panel stands beside. */
export interface SiteTerminal {
  id: string;
  name: string;
  /** The address of its screens, once it runs. */
  url: string | null;
  /** Whether its network cable is pulled out. */
  cut: boolean;
}
