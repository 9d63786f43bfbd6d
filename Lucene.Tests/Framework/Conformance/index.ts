export { type RecordOptions, recordScenarios } from './recordScenarios';
export { assertConforms, type ConformanceResult, type ReplayOptions, replayScenario } from './replayScenario';
export type { Scenario, ScenarioHost } from './Scenario';
