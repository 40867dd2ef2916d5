import { CornerLeftUp, Folder, FolderOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { type Labelled, TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';

export function FolderField({ label, value, onChange }: Labelled<string>): ReactNode {
  const text = useTexts().office.settings.folder;
  const [browsing, setBrowsing] = useState(false);
  function choose(chosen: string): void {
    onChange(chosen);
    setBrowsing(false);
  }
  return (
    <div className="toolbar">
      <TextField label={label} value={value} onChange={onChange} />
      <Button icon={FolderOpen} onPress={() => setBrowsing(true)}>
        {text.browse}
      </Button>
      {browsing && (
        <Dialog wide title={label} onClose={() => setBrowsing(false)}>
          <Folders onChoose={choose} />
        </Dialog>
      )}
    </div>
  );
}

function Folders({ onChoose }: { onChoose(path: string): void }): ReactNode {
  const text = useTexts().office.settings.folder;
  const [path, setPath] = useState('');
  const answer = useAnswer('settings.folders', { path });
  const folder = answer?.ok ? answer.value : null;
  return (
    <div className="stack">
      {path !== '' && (
        <div className="row">
          <Button icon={CornerLeftUp} aria-label={text.up} onPress={() => setPath(folder?.parent ?? '')} />
          {folder && (
            <Button tone="primary" onPress={() => onChoose(folder.path)}>
              {text.choose(folder.path)}
            </Button>
          )}
        </div>
      )}
      <ProblemNotice problem={answer && !answer.ok ? answer.problem : null} />
      <ul className="rows">
        {folder?.children.map((child) => (
          <li key={child.path}>
            <button type="button" onClick={() => setPath(child.path)}>
              <Folder size={20} /> {child.name}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
