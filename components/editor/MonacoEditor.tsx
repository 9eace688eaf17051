'use client';

import Editor from '@monaco-editor/react';
import { useEffect, useEffectEvent, useImperativeHandle, useMemo, useState, type ReactElement } from 'react';
import type { ErrorEvent } from '@/lib/run/events';
import { EDITOR_OPTIONS, LANGUAGE, monaco } from './monaco';
import { THEME } from './monaco-theme';
import type { SqlEditorProps } from './types';

type CodeEditor = monaco.editor.IStandaloneCodeEditor;

function rangeOf({ span, line, column }: ErrorEvent, model: monaco.editor.ITextModel): monaco.Range | undefined {
  if (span) return monaco.Range.fromPositions(model.getPositionAt(span.start), model.getPositionAt(span.end));
  if (!line) return undefined;
  const start = model.validatePosition({ lineNumber: line, column: column ?? 1 });
  const end = (column && model.getWordAtPosition(start)?.endColumn) || model.getLineMaxColumn(start.lineNumber);
  return new monaco.Range(start.lineNumber, start.column, start.lineNumber, end);
}

function runSelection(editor: CodeEditor, onRun: SqlEditorProps['onRun']): void {
  const model = editor.getModel();
  const selection = editor.getSelection();
  const selected = selection && model?.getValueInRange(selection);
  if (!model || !selection || !selected?.trim()) return onRun(editor.getValue());
  const start = selection.getStartPosition();
  onRun(selected, { offset: model.getOffsetAt(start), line: start.lineNumber, column: start.column });
}

interface Props extends SqlEditorProps {
  onReady: (editor: CodeEditor) => void;
}

export default function MonacoEditor(props: Props): ReactElement {
  const { value, onChange, onRun, onCheck, onReady, label, fontSize, error, ref } = props;
  const [editor, setEditor] = useState<CodeEditor>();
  const options = useMemo(
    () => ({
      ...EDITOR_OPTIONS,
      ariaLabel: label,
      tabSize: 2,
      ...(fontSize && { fontSize, lineHeight: Math.round(fontSize * 1.4) }),
    }),
    [label, fontSize],
  );
  const run = useEffectEvent(() => editor && runSelection(editor, onRun));
  const check = useEffectEvent(() => onCheck?.());
  const ready = useEffectEvent(onReady);

  useImperativeHandle(ref, () => ({
    run: () => (editor ? runSelection(editor, onRun) : onRun(value)),
    goTo(lineNumber, column = 1) {
      editor?.setPosition({ lineNumber, column });
      editor?.revealLineInCenterIfOutsideViewport(lineNumber);
      editor?.focus();
    },
  }));

  useEffect(() => {
    if (!editor) return;
    const enter = monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter;
    // An action belongs to one editor, where a command would be shared by all on the page.
    const actions = [
      editor.addAction({ id: 'run', label: 'Run', keybindings: [enter], run: () => run() }),
      editor.addAction({ id: 'check', label: 'Check', keybindings: [enter | monaco.KeyMod.Shift], run: () => check() }),
    ];
    ready(editor);
    return () => actions.forEach((action) => action.dispose());
  }, [editor]);

  useEffect(() => {
    const model = editor?.getModel();
    if (!model) return;
    const range = error && rangeOf(error, model);
    const markers = range ? [{ ...range, message: error.message, severity: monaco.MarkerSeverity.Error }] : [];
    monaco.editor.setModelMarkers(model, 'flink', markers);
    if (!range) return;
    const line = editor?.createDecorationsCollection([
      // Monaco turns a slash in a class name into a space, so the tint can't be written with one.
      { range, options: { isWholeLine: true, className: 'bg-bad opacity-8' } },
    ]);
    editor?.revealRangeInCenterIfOutsideViewport(range);
    return () => line?.clear();
  }, [editor, error]);

  return (
    <Editor
      language={LANGUAGE}
      theme={THEME}
      value={value}
      options={options}
      loading={null}
      onChange={(text) => onChange(text ?? '')}
      onMount={setEditor}
    />
  );
}
