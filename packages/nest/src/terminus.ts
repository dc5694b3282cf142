export { type PingCheckOptions, RestwrightHealthIndicator } from './restwright.health.ts'
