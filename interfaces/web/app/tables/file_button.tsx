import type { JSX, TargetedEvent } from "preact";
import type { Upload } from "../api/types";
import { attempt } from "../notices";
import { uploadOf } from "./table";

interface Props {
  label: string;
  isPrimary?: boolean;
  onFile: (file: Upload) => Promise<void>;
}

export function FileButton({ label, isPrimary, onFile }: Props): JSX.Element {
  const onChange = ({ currentTarget: input }: TargetedEvent<HTMLInputElement>): void => {
    const file = input.files?.[0];
    if (file) attempt(uploadOf(file).then(onFile));
    // The same file may be chosen again, once it has been mended.
    input.value = "";
  };
  return (
    <label class={isPrimary ? "button primary" : "button"}>
      {label}
      <input
        type="file"
        class="unseen"
        accept=".xlsx,.xls,.csv,.tsv,.txt,.json"
        onChange={onChange}
      />
    </label>
  );
}
