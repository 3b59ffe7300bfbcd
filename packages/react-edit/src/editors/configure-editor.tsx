import type { ComponentType, JSXElementConstructor, ReactElement } from 'react';
import type { Editor, EditorProps } from '../types';

export type ConfiguredProps<Options> = EditorProps & { editorOptions?: Options };

interface Configuration {
  component: JSXElementConstructor<never>;
  editorOptions: unknown;
}

const CONFIGURATION = Symbol.for('rowpipe.editorConfiguration');

/**
 * Binds options to an editor. The result is a new component type each time, and React would
 * remount it, dropping the draft, whenever columns are declared inline. So it also records the
 * shared component, which `edit` draws in its place.
 */
export function configureEditor<Options extends object>(
  Component: ComponentType<ConfiguredProps<Options>>,
  editorOptions: Options | undefined,
): Editor {
  if (!editorOptions) return Component;

  function ConfiguredEditor(props: EditorProps): ReactElement {
    return <Component {...props} editorOptions={editorOptions} />;
  }
  const configuration: Configuration = { component: Component, editorOptions };
  return Object.assign(ConfiguredEditor, { [CONFIGURATION]: configuration });
}

export function configurationOf(editor: unknown): Configuration | undefined {
  return (editor as { [CONFIGURATION]?: Configuration })[CONFIGURATION];
}
