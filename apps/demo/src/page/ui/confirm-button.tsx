import { type ReactNode, useId, useRef } from 'react'

interface ConfirmButtonProps {
  label: string
  question: string
  onConfirm: () => void
}

/** A modal dialog holds the focus, closes on Escape, and gives the focus back. */
export function ConfirmButton({ label, question, onConfirm }: ConfirmButtonProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const id = useId()
  return (
    <>
      <button type="button" className="danger" onClick={() => dialog.current?.showModal()}>
        {label}
      </button>
      <dialog ref={dialog} aria-labelledby={id}>
        <h3 id={id}>{question}</h3>
        <form method="dialog" className="actions">
          <button type="submit">Cancel</button>
          <button type="submit" className="danger" onClick={onConfirm}>
            {label}
          </button>
        </form>
      </dialog>
    </>
  )
}
