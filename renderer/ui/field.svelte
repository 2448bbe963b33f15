<script lang="ts" generics="Value">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { messageOf } from '../state/bridge.js';
  import { notices } from '../state/notices.svelte.js';
  import type { Codec } from './codecs.js';

  /** An input for a typed value. What cannot be read or stored stays in it, marked, until mended or dropped with Esc. */
  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    codec: Codec<Value>;
    value: Value | undefined;
    /** Stores the value on Enter or on leaving. Without it, `value` is bound and follows each keystroke. */
    oncommit?: (value: Value | undefined) => unknown;
  }

  let { codec, value = $bindable(), oncommit, ...rest }: Props = $props();
  let input: HTMLInputElement;
  let focused = $state(false);
  let typed = $state<string>();
  let fault = $state('');
  let storing = false;

  const shown = $derived(value === undefined ? '' : ((focused ? codec.edit?.(value) : undefined) ?? codec.show(value)));

  function read(text: string): Value | undefined {
    if (text.trim() !== '') return codec.read(text.trim(), value);
    if (rest.required) throw new Error('This cannot be left empty.');
    return undefined;
  }

  function mark(message: string): void {
    fault = message;
    input?.setCustomValidity(message);
  }

  function type(): void {
    typed = input.value;
    try {
      if (!oncommit) value = read(typed);
      mark('');
    } catch (error) {
      // Half-typed text is no mistake yet, but the form must not be sent with it.
      input.setCustomValidity(messageOf(error));
    }
  }

  async function commit(): Promise<void> {
    const text = typed;
    if (text === undefined || storing) return;
    storing = true;
    try {
      const next = read(text);
      if (next !== value) await oncommit?.(next);
      if (typed === text) typed = undefined;
      mark('');
    } catch (error) {
      mark(messageOf(error));
      if (oncommit) notices.fail(`${rest['aria-label'] ?? 'Not saved'}: ${messageOf(error)}`);
    } finally {
      storing = false;
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void commit();
    if (event.key !== 'Escape' || !oncommit) return;
    typed = undefined;
    mark('');
  }

  function onfocus(): void {
    focused = true;
    // Swapping the text by hand keeps it selected, as it is on tabbing in.
    if (input.value === (typed ?? shown)) return;
    input.value = typed ?? shown;
    input.select();
  }

  function onblur(): void {
    focused = false;
    void commit();
  }
</script>

<input
  bind:this={input}
  type="text"
  autocomplete="off"
  spellcheck="false"
  {...rest}
  class={[rest.class, { number: codec.numeric }]}
  value={typed ?? shown}
  title={fault || rest.title}
  aria-invalid={fault !== ''}
  data-typing={typed !== undefined || undefined}
  oninput={type}
  {onkeydown}
  {onfocus}
  {onblur}
/>
