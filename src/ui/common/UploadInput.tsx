import type { ComponentProps, ReactNode } from 'react';

type Props = ComponentProps<'input'> & { readonly onFiles: (files: readonly File[]) => Promise<void> };

/** It is not seen itself, and goes inside the label that is. */
export function UploadInput({ onFiles, ...rest }: Props): ReactNode {
  return (
    <input
      {...rest}
      className="visually-hidden"
      type="file"
      multiple
      onChange={({ target }) => {
        void onFiles([...(target.files ?? [])]);
        // So that choosing the same file again, once mended, is noticed.
        target.value = '';
      }}
    />
  );
}
