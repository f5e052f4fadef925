// What Python sends, as dnaviz/animation/stream.py and dnaviz/animation/base.py define it.

/** Values by channel. */
export type Frame = Record<string, any>;

export interface ChartSpec {
  id: string;
  title: string;
  description: string;
  figure: { data: any[]; layout: any };
  note: unknown;
  flat_figure?: ChartSpec["figure"] | null;
  pickable: string[];
  leads_away: boolean;
  hint: string;
  source: string;
}

export interface CardSpec {
  id: string;
  title: string;
  html: unknown;
  clearable: boolean;
}

export interface Grid {
  areas: string[];
  columns: string;
  rows: string;
}

export interface StageSpec {
  charts: ChartSpec[];
  cards: CardSpec[];
  grid: Grid;
  flat_grid: Grid | null;
  summary: string[];
  subject: string;
  action: string;
  filmed: string[];
  repeats: boolean;
  title: string;
}

export interface Pick {
  chart: string;
  trace: string;
  index: number;
  frame: number;
}

export interface Message {
  key: string;
  plotly: string;
  /** Changes when the search does. */
  run: string;
  /** Changes when the frames do, which a new view of the same search can cause. */
  stream: string;
  /** The number of the first of `chunks`. A frame there holds only what has changed. */
  chunk: number;
  chunks: Frame[][];
  done: boolean;
  expected: number;
  /** Frames a second at normal speed. */
  pace: number;
  opens_at: number | null;
  /** If set, the server is crowded: ask for more only when fewer seconds of playing are left. */
  ahead?: number | null;
  stage: StageSpec;
  /** The latest pick that the server has heard of, and the address that it opens, if any. */
  answers: { at: number } | null;
  leads_to: string | null;
  templates: Record<"light" | "dark", object>;
  words: Record<string, string>;
}

export type Send = (name: "want" | "pick" | "action" | "values", value: unknown) => void;

declare global {
  var Plotly: any;
}
