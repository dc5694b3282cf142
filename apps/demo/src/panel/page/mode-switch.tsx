import type { ReactNode } from 'react'
import { type Mode, MODES } from '../messages.ts'

const WORDS: Record<Mode, [label: string, hint: string]> = {
  normal: ['Normal', 'The API answers at once.'],
  slow: ['Slow', 'Each answer takes 1.5 s. Star a post: it shows at once.'],
  flaky: ['Flaky', 'Each request fails, then works. Reads retry; a star rolls back.'],
  down: ['Down', 'Each request fails. What is cached still shows.'],
}

export function ModeSwitch({ mode, onChange }: { mode: Mode; onChange: (mode: Mode) => void }): ReactNode {
  return (
    <fieldset className="modes" aria-describedby="mode-hint">
      <legend>Upstream API</legend>
      <div>
        {MODES.map((each) => (
          <label key={each}>
            <input type="radio" name="mode" checked={each === mode} onChange={() => onChange(each)} />
            {WORDS[each][0]}
          </label>
        ))}
      </div>
      <p id="mode-hint">{WORDS[mode][1]}</p>
    </fieldset>
  )
}
