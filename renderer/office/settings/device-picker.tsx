import { Cable, Printer, RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import type { Edits } from '../../ui/fields.tsx';

interface PickerProps extends Edits<string> {
  part: 'printer' | 'scanner';
}

/** The printers and the serial ports that this computer knows. Picking one fills in its address. */
export function DevicePicker(props: PickerProps): ReactNode {
  const text = useTexts().office.settings.devices;
  const [search, setSearch] = useState(0);
  return (
    <fieldset className="field">
      <legend>{text.found[props.part]}</legend>
      <div className="row device-choices">
        <Devices key={search} {...props} />
        <Button tone="quiet" icon={RefreshCw} onPress={() => setSearch(search + 1)}>
          {text.again}
        </Button>
      </div>
    </fieldset>
  );
}

function Devices({ part, value: address, onChange }: PickerProps): ReactNode {
  const text = useTexts().office.settings.devices;
  const answer = useAnswer('settings.devices', { part }, { aside: true });
  if (!answer) return <p className="muted">{text.searching}</p>;
  const devices = answer.ok ? answer.value : [];
  // Many computers have a serial port with nothing on it, which must not hide the advice about a USB printer.
  const isFound = devices.some(({ kind }) => part === 'scanner' || kind === 'system');
  const choices = devices.map((device) => {
    // A serial port keeps the speed that was typed after it.
    const chosen = address === device.address || address.startsWith(`${device.address}?baud=`);
    return (
      <Button
        key={device.address}
        icon={device.kind === 'system' ? Printer : Cable}
        aria-pressed={chosen}
        onPress={() => onChange(chosen ? address : device.address)}
      >
        {device.kind === 'system' ? device.name : text.serialPort(device.name)}
        {device.detail && ` (${device.detail})`}
      </Button>
    );
  });
  return (
    <>
      {!isFound && <p className="muted">{text.none[part]}</p>}
      {choices}
    </>
  );
}
