import { type ReactNode, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { Activity } from './activity.tsx'
import { ModeSwitch } from './mode-switch.tsx'
import { usePanel } from './use-panel.ts'

/** A column on a wide screen, and a drawer on a narrow one. `skipTarget` is where the tab order begins. */
export function SidePanel({ skipTarget }: { skipTarget: Element }): ReactNode {
  const { mode, counts, entries, isConnected, send } = usePanel()
  const [isOpen, setOpen] = useState(false)
  const heading = useRef<HTMLHeadingElement>(null)

  function skipHere(): void {
    setOpen(true)
    heading.current?.focus()
  }

  return (
    <aside className="panel" aria-labelledby="panel-title" data-open={isOpen}>
      {createPortal(
        <button type="button" className="skip" onClick={skipHere}>
          Skip to the panel
        </button>,
        skipTarget,
      )}
      <div className="panel-head">
        <h2 id="panel-title" tabIndex={-1} ref={heading}>
          Behind the page
        </h2>
        <output data-connected={isConnected}>{isConnected ? 'Live' : 'Connecting…'}</output>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Hide' : 'Show'}
        </button>
      </div>
      <div className="panel-body">
        <ModeSwitch mode={mode} onChange={(next) => send({ type: 'mode', mode: next })} />
        <Activity counts={counts} entries={entries} />
        <div className="panel-actions">
          <button type="button" onClick={() => send({ type: 'revoke' })}>
            Revoke the token
          </button>
          <button type="button" onClick={() => send({ type: 'clear' })}>
            Clear the log
          </button>
        </div>
      </div>
    </aside>
  )
}
