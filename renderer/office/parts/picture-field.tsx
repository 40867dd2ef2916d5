import { ImagePlus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { PICTURE_MAX_BYTES } from '../../../shared/product.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import type { Labelled } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { upload } from './files.ts';
import { FileButton } from './parts.tsx';

const LONGEST_SIDE_PX = 1600;

/** A photograph straight from a phone is too heavy to keep, and far larger than any screen needs. */
async function lightened(file: File): Promise<File> {
  const bitmap = file.size > PICTURE_MAX_BYTES ? await createImageBitmap(file).catch(() => null) : null;
  if (!bitmap) return file;
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(bitmap.width, bitmap.height));
  const canvas = new OffscreenCanvas(bitmap.width * scale, bitmap.height * scale);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return new File([await canvas.convertToBlob({ type: 'image/webp', quality: 0.8 })], file.name);
}

interface Props extends Labelled<string | null> {
  prepare?: ((file: File) => Promise<File>) | undefined;
}

export function PictureField({ label, value: path, prepare = lightened, onChange }: Props): ReactNode {
  const text = useTexts().office.picture;
  const { problem, run } = useSubmit();
  async function keep(file: File): Promise<undefined> {
    const fileId = await upload(await prepare(file), PICTURE_MAX_BYTES);
    onChange(accepted(await askAside('product.keep-picture', { fileId })).path);
  }
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="row">
        {path && <img className="picture-preview" src={path} alt="" />}
        <FileButton
          label={text.choose}
          icon={ImagePlus}
          accept="image/*"
          onFile={(file) => run(() => keep(file))}
        />
        {path && <Button icon={X} aria-label={text.remove} onPress={() => onChange(null)} />}
      </div>
      <ProblemNotice problem={problem} />
    </fieldset>
  );
}
