import type { Component } from 'svelte';

export interface DialogProps {
  readonly onclose: () => void;
}

interface OpenDialog {
  readonly component: Component<DialogProps>;
  readonly props: DialogProps;
}

/** Lets any command open a dialog without owning a place for it in the page. */
class Dialogs {
  current = $state.raw<OpenDialog>();

  /** Resolves when the dialog has closed, however it did. */
  open<Props extends DialogProps>(component: Component<Props>, props: Omit<Props, 'onclose'>): Promise<void> {
    return new Promise((resolve) => {
      const onclose = (): void => {
        if (this.current === dialog) this.current = undefined;
        resolve();
      };
      const dialog = { component: component as Component<DialogProps>, props: { ...props, onclose } };
      this.current = dialog;
    });
  }
}

export const dialogs = new Dialogs();
