import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

interface Props {
  label: string;
  onFiles(files: File[]): void;
  children: ReactNode;
}

/** Takes files dropped anywhere in the window, where a near miss would otherwise make a browser open them. */
export function DropZone({ label, onFiles, children }: Props): ReactNode {
  const [hovering, setHovering] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <div className="stack payouts">
      {children}
      {hovering && <p className="drop-zone">{label}</p>}
    </div>
  );
}
