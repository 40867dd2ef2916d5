import { X } from 'lucide-react';
import type { ReactNode } from 'react';

export function PhoneBrowser({ url, onClose }: { url: string; onClose(): void }): ReactNode {
  return (
    <div className="browser">
      <header>
        <span className="hint">{url.replace(/^https?:\/\//, '')}</span>
        <button type="button" aria-label="Fermer la page" onClick={onClose}>
          <X />
        </button>
      </header>
      {/* A new key keeps the earlier page out of the frame's history. */}
      <iframe
        key={url}
        title="Page de paiement"
        src={url}
        sandbox="allow-forms allow-scripts allow-same-origin"
      />
    </div>
  );
}
