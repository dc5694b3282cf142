// A React root of its own, so that the app imports nothing of the panel.
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { SidePanel } from './side-panel.tsx'

const [first, last] = [document.createElement('div'), document.createElement('div')]
document.body.prepend(first)
document.body.append(last)

createRoot(last).render(
  <StrictMode>
    <SidePanel skipTarget={first} />
  </StrictMode>,
)
