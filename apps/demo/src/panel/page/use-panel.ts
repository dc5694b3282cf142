import { useEffect, useState } from 'react'
import { type Command, EMPTY, type PanelState, reduce } from '../messages.ts'

export interface Panel extends PanelState {
  readonly isConnected: boolean
  readonly send: (command: Command) => void
}

/** Follows the server's board. A hidden tab lets go, since a browser has only six connections to a host. */
export function usePanel(): Panel {
  const [state, setState] = useState(EMPTY)
  const [isConnected, setConnected] = useState(false)

  useEffect(() => {
    let source: EventSource | undefined
    function follow(): void {
      source?.close()
      if (document.hidden) return
      source = new EventSource('/panel/events')
      source.addEventListener('state', ({ data }) => {
        setState(JSON.parse(data))
        setConnected(true)
      })
      source.addEventListener('message', ({ data }) => setState((old) => reduce(old, JSON.parse(data))))
      source.addEventListener('error', () => setConnected(false))
    }
    follow()
    document.addEventListener('visibilitychange', follow)
    return () => {
      document.removeEventListener('visibilitychange', follow)
      source?.close()
    }
  }, [])

  function send(command: Command): void {
    // A radio button must move at once, and not when the server's echo comes.
    if (command.type === 'mode') setState((old) => reduce(old, command))
    fetch(`/panel/${command.type === 'mode' ? `mode/${command.mode}` : command.type}`, {
      method: 'PUT',
    }).catch(() => setConnected(false))
  }

  return { ...state, isConnected, send }
}
