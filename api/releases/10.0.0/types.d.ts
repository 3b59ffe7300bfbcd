import { KeyboardEvent, ComponentType, SyntheticEvent, JSXElementConstructor, ReactElement, ReactNode, RefObject, ElementType, HTMLAttributes, RefAttributes, TableHTMLAttributes, CSSProperties } from "react";
import { compose as compose$1 } from "redux";
import { Kysely } from "kysely";
type AggregateName = "sum" | "mean" | "median" | "min" | "max" | "extent" | "count" | "unique" | "uniqueCount" | "first" | "last";
type AggregateFunction<Row> = {
    reduce(values: unknown[], rows: readonly Row[]): unknown;
}["reduce"];
type Fields = Record<PropertyKey, unknown>;
type FieldOf<Row> = (keyof Row & (string | number)) | (unknown extends Row ? string : never);
type Leaf = Date | RegExp | CallableFunction | string | number | bigint | boolean | symbol;
type Path<Value, Depth extends unknown[], Key = keyof Value> = Value extends Leaf ? never : Value extends readonly unknown[] ? string : Key extends keyof Value & (string | number) ? `${Key}` | (Depth["length"] extends 3 ? `${Key}.${string}` : unknown extends Value[Key] ? `${Key}.${string}` : `${Key}.${Path<NonNullable<Value[Key]>, [
    ...Depth,
    unknown
]>}`) : never;
type PropertyOf<Row> = (keyof Row & (string | number)) | (unknown extends Row ? string | number : Row extends readonly unknown[] ? never : Path<Row, [
]>);
type RowTransform<Row = unknown, Added = unknown> = (<Input extends Row>(rows: readonly Input[]) => (Input & Added)[]) & ((rows: readonly Row[]) => (Row & Added)[]);
interface AnyRowTransform<Row = unknown, Added = unknown> {
    <Input extends Row>(rows: readonly Input[]): (Input & Added)[];
    (rows: readonly Row[]): (Row & Added)[];
}
type RowOperation<Row> = (rows: Row[]) => readonly NoInfer<Row>[];
type ColumnType = "text" | "number" | "boolean" | "select" | "multiselect" | "date" | "datetime" | "time" | "duration" | "color";
interface ValueFormat {
    locale?: string;
    prefix?: string;
    suffix?: string;
    decimals?: number;
    grouping?: boolean;
    dateStyle?: "full" | "long" | "medium" | "short";
    seconds?: boolean;
    hourCycle?: "h12" | "h23";
    durationStyle?: "short" | "long" | "iso";
    labels?: readonly [
        yes: string,
        no: string
    ];
}
type OptionValue = string | number | boolean;
type Option = OptionValue | {
    value: OptionValue;
    label: string;
};
interface Problem {
    severity: "error" | "warning";
    message: string;
}
type Parsed<Value = unknown> = {
    $type: "Valid";
    value: Value;
} | {
    $type: "Invalid";
    message: string;
};
type Props = Record<string, unknown>;
interface ColumnExtra<Row = unknown> {
    column: Column<Row>;
    columnIndex: number;
    property: string | number | undefined;
}
interface CellExtra<Row = unknown> extends ColumnExtra<Row> {
    rowData: Row;
    rowIndex: number;
    rowKey: string;
}
type Callback<Extra, Result> = {
    call(value: unknown, extra: Extra): Result;
}["call"];
type Formatter<Extra> = Callback<Extra, unknown>;
type Transform<Extra> = Callback<Extra, object | null | undefined>;
interface Section$1<Row, Extra> {
    property?: NoInfer<PropertyOf<Row>>;
    props?: Props;
    transforms?: readonly Transform<Extra>[];
    formatters?: readonly Formatter<Extra>[];
    format?: Formatter<Extra>;
}
interface LabelSection<Row> extends Section$1<Row, ColumnExtra<Row>> {
    label?: unknown;
}
interface CellSection<Row> extends Section$1<Row, CellExtra<Row>> {
    resolve?: Callback<{
        rowData: Row;
        property: string | number;
    }, unknown>;
}
type Comparator<Row> = {
    compare(a: unknown, b: unknown, rowA: Row, rowB: Row): number;
}["compare"];
type BlankPlace = "last" | "first" | "lowest" | "highest";
interface ColumnSorting<Row> {
    compare?: Comparator<Row>;
    order?: readonly unknown[];
    text?: "locale" | "caseSensitive" | "codeUnit";
    numeric?: boolean;
    inverted?: boolean;
    blanks?: BlankPlace;
    descendingFirst?: boolean;
    multi?: boolean;
}
interface Column<Row = unknown> {
    property?: NoInfer<PropertyOf<Row>> | {
        read(row: Row): unknown;
    }["read"];
    header?: LabelSection<NoInfer<Row>>;
    cell?: CellSection<NoInfer<Row>>;
    footer?: LabelSection<NoInfer<Row>>;
    props?: Props;
    children?: readonly Column<Row>[];
    id?: string | number;
    visible?: boolean;
    width?: number;
    minWidth?: number;
    maxWidth?: number;
    resizable?: boolean;
    pinned?: "left" | "right" | false;
    aggregate?: AggregateName | AggregateFunction<NoInfer<Row>>;
    searchable?: boolean;
    filterable?: boolean;
    filterPlaceholder?: string;
    sortable?: boolean;
    sort?: ColumnSorting<NoInfer<Row>> | Comparator<NoInfer<Row>>;
    type?: ColumnType;
    format?: ValueFormat;
    options?: readonly Option[] | {
        of(row: NoInfer<Row>): readonly Option[] | undefined;
    }["of"];
    freeText?: boolean;
    mask?: string;
    multiline?: boolean;
    editable?: boolean | {
        test(row: NoInfer<Row>): boolean;
    }["test"];
    required?: boolean;
    validate?(value: unknown, row: NoInfer<Row>): boolean | string | (Partial<Problem> & {
        message: string;
    }) | null | undefined;
    sample?: unknown;
    serverOwned?: boolean;
}
interface RowCache {
    readonly kind: "rowpipe-cache";
}
interface CacheOptions {
    cache?: RowCache;
}
declare function createCache(): RowCache;
type Change<Row = unknown> = {
    type: "update";
    id: unknown;
    values: Readonly<Record<string, unknown>>;
} | {
    type: "insert";
    row: Row;
    before?: unknown;
} | {
    type: "remove";
    id: unknown;
};
type KeyHandler = (event: KeyboardEvent) => void;
type KeyboardProps = {
    tabIndex: number;
    onKeyDown: KeyHandler;
};
declare function foldAccents(text: string): string;
interface GroupInfo {
    property: string | undefined;
    value: unknown;
    count: number;
    depth: number;
}
interface GroupRow {
    id: string;
    parent?: string;
    showingChildren: boolean;
    _group: GroupInfo;
}
declare function isGroupRow(row: unknown): row is GroupRow;
interface TreeOptions {
    idField?: string;
    parentField?: string;
}
type Comparable = string | number | bigint | boolean | Date | null;
interface Operators {
    $eq?: unknown;
    $ne?: unknown;
    $gt?: Comparable;
    $gte?: Comparable;
    $lt?: Comparable;
    $lte?: Comparable;
    $in?: readonly unknown[];
    $nin?: readonly unknown[];
    $exists?: boolean;
    $regex?: string | RegExp;
    $options?: string;
    $not?: Operators | RegExp;
    $all?: readonly unknown[];
    $size?: number;
    $elemMatch?: Operators | Where;
}
interface Document {
    readonly [key: string]: unknown;
    readonly [operator: `$${string}`]: never;
}
type Condition = Operators | Comparable | RegExp | readonly unknown[] | Document;
type Logic<Row> = {
    $and?: readonly Where<Row>[];
    $or?: readonly Where<Row>[];
    $nor?: readonly Where<Row>[];
};
type Where<Row = unknown> = Logic<Row> & (unknown extends Row ? {
    readonly [path: string]: Condition | undefined;
} : {
    readonly [Path in PropertyOf<Row>]?: Condition;
});
interface Point {
    x: number;
    y: number;
}
declare function scrollAtEdge(scroller: Element, axis: keyof Point, pointer: Point): void;
interface SortKey {
    property: string;
    direction: "asc" | "desc";
}
interface RowQuery {
    search?: Readonly<Record<string, string>>;
    where?: Where;
    sort?: readonly SortKey[];
    offset?: number;
    limit?: number;
    cursor?: string;
}
interface RowPage<Row> {
    rows: Row[];
    total?: number;
    cursor?: string;
}
type RowSource<Row> = ((query: RowQuery, context?: {
    signal?: AbortSignal;
}) => Promise<RowPage<Row>>) & {
    key?: unknown;
};
interface QueryLimits {
    perPage?: number;
    textLength?: number;
    words?: number;
    conditionSize?: number;
    conditionDepth?: number;
}
interface ValueMessages {
    number(example: string): string;
    grouping(separator: string, example: string): string;
    precision: string;
    boolean(yes: string, no: string): string;
    option(text: string): string;
    date(example: string): string;
    dateOrder(example: string): string;
    year: string;
    calendar(example: string): string;
    month(month: number, example: string): string;
    day(day: number, monthAndYear: string): string;
    time(example: string): string;
    hour(hour: number): string;
    minute(minute: number): string;
    duration: string;
    color: string;
    mask(mask: string): string;
    required: string;
    invalid: string;
    readOnly: string;
    outside: string;
}
interface ValueOptions<Row = unknown> {
    column: Column<Row>;
    locale?: string;
    i18n?: Partial<ValueMessages>;
}
declare function parseValue<Row>(options: ValueOptions<Row>): (text: string, row?: Row) => Parsed;
interface FormatOptions<Row = unknown> extends Omit<ValueOptions<Row>, "i18n"> {
    editing?: boolean;
}
declare function formatValue<Row>(options: FormatOptions<Row>): (value: unknown, extra?: {
    rowData?: Row;
}) => string;
declare function isEditable<Row>({ column }: {
    column: Column<Row>;
}): (row: Row) => boolean;
declare function validateValue<Row>(options: ValueOptions<Row>): (value: unknown, row: Row) => Problem | undefined;
interface EditExtra<Row = unknown> extends CellExtra<Row> {
    property: string | number;
}
interface EditorProps<Value = unknown> {
    value?: Value;
    onValue(value: Value): void;
    onCancel?(): void;
    initialText?: string;
    extraParameters?: Partial<EditExtra>;
}
type Editor<Value = unknown> = ComponentType<EditorProps<Value>>;
interface EditorOptions {
    props?: Props;
}
interface EditOptions<Row> {
    isEditing(extra: EditExtra<Row>): boolean;
    onActivate(extra: EditExtra<Row> & {
        event: SyntheticEvent;
    }): void;
    onValue(extra: EditExtra<Row> & {
        value: unknown;
    }): void;
    onCancel?(extra: EditExtra<Row>): void;
    getEditedValue?(value: unknown): unknown;
    editingProps?: {
        value?: string;
        onValue?: string;
    };
    activateEvent?: string;
}
type ValueComponent<Row> = {
    draw(value: unknown, extra: EditExtra<Row>, props: Props): object;
}["draw"];
type EditTransform<Row> = (value: unknown, extra: Partial<Omit<EditExtra<Row>, "property">> & {
    property?: string | number;
}, props?: Props) => Props & {
    children?: ReactElement;
};
type ToEditTransform<Row> = (editor: JSXElementConstructor<never>, valueComponent?: ValueComponent<Row>) => EditTransform<Row>;
declare function edit<Row>(options: EditOptions<Row>): ToEditTransform<Row>;
interface BooleanOptions extends EditorOptions {
    i18n?: {
        yes?: string;
        no?: string;
    };
}
declare function boolean(options?: BooleanOptions): Editor;
interface DropdownOptions extends EditorOptions {
    options: readonly object[];
    fields?: {
        value?: string | number;
        name?: string | number;
    };
}
declare function dropdown(options: DropdownOptions): Editor;
interface InputOptions extends EditorOptions {
    i18n?: {
        notANumber?: string;
    };
}
declare function input(options?: InputOptions): Editor;
declare const EditableStatus: {
    readonly PRESENTING: "PRESENTING";
    readonly EDITING: "EDITING";
    readonly COMMITTING: "COMMITTING";
};
type EditableStatus = keyof typeof EditableStatus;
interface UseEditableOptions<Value, Message = unknown> {
    value: Value;
    onCommit?(message: Message | undefined, value: Value): unknown;
    onCancel?(value: Value): void;
}
interface EditableState<Value, Message = unknown> {
    status: EditableStatus;
    value: Value;
    error: unknown;
    onStart(): void;
    onChange(value: Value): void;
    onCommit(message?: Message): void;
    onCancel(): void;
}
declare function useEditable<Value, Message = unknown>(options: UseEditableOptions<Value, Message>): EditableState<Value, Message>;
interface EditableProps<Value, Message = unknown> extends UseEditableOptions<Value, Message> {
    children?: ReactNode | ((state: EditableState<Value, Message>) => ReactNode);
}
declare function Editable<Value, Message = unknown>({ children, ...options }: EditableProps<Value, Message>): ReactElement;
declare function useEditableContext<Value = unknown, Message = unknown>(): EditableState<Value, Message>;
declare function EditableContextConsumer<Value = unknown, Message = unknown>(props: {
    children(state: EditableState<Value, Message>): ReactNode;
}): ReactElement;
interface EditorLabels {
    pick: string;
    noMatches: string;
    more(count: number): string;
}
interface TypedOptions extends EditorOptions {
    column?: Column;
    locale?: string;
    i18n?: Partial<ValueMessages & EditorLabels>;
}
declare function typed(options?: TypedOptions): Editor;
type Box = Pick<DOMRect, "left" | "right" | "top" | "bottom">;
declare function usePopup(element: RefObject<HTMLElement | null>, anchorOf: (popup: HTMLElement) => Box): void;
type index_d$m_BooleanOptions = BooleanOptions;
type index_d$m_DropdownOptions = DropdownOptions;
type index_d$m_EditExtra<Row = unknown> = EditExtra<Row>;
type index_d$m_EditOptions<Row> = EditOptions<Row>;
declare const index_d$m_Editable: typeof Editable;
declare const index_d$m_EditableContextConsumer: typeof EditableContextConsumer;
type index_d$m_EditableProps<Value, Message = unknown> = EditableProps<Value, Message>;
type index_d$m_EditableState<Value, Message = unknown> = EditableState<Value, Message>;
type index_d$m_EditableStatus = EditableStatus;
type index_d$m_Editor<Value = unknown> = Editor<Value>;
type index_d$m_EditorLabels = EditorLabels;
type index_d$m_EditorProps<Value = unknown> = EditorProps<Value>;
type index_d$m_InputOptions = InputOptions;
type index_d$m_TypedOptions = TypedOptions;
type index_d$m_UseEditableOptions<Value, Message = unknown> = UseEditableOptions<Value, Message>;
declare const index_d$m_boolean: typeof boolean;
declare const index_d$m_dropdown: typeof dropdown;
declare const index_d$m_edit: typeof edit;
declare const index_d$m_input: typeof input;
declare const index_d$m_typed: typeof typed;
declare const index_d$m_useEditable: typeof useEditable;
declare const index_d$m_useEditableContext: typeof useEditableContext;
declare const index_d$m_usePopup: typeof usePopup;
declare namespace index_d$m {
    export { index_d$m_Editable as Editable, index_d$m_EditableContextConsumer as EditableContextConsumer, index_d$m_boolean as boolean, index_d$m_dropdown as dropdown, index_d$m_edit as edit, index_d$m_input as input, index_d$m_typed as typed, index_d$m_useEditable as useEditable, index_d$m_useEditableContext as useEditableContext, index_d$m_usePopup as usePopup };
    export type { index_d$m_BooleanOptions as BooleanOptions, index_d$m_DropdownOptions as DropdownOptions, index_d$m_EditExtra as EditExtra, index_d$m_EditOptions as EditOptions, index_d$m_EditableProps as EditableProps, index_d$m_EditableState as EditableState, index_d$m_EditableStatus as EditableStatus, index_d$m_Editor as Editor, index_d$m_EditorLabels as EditorLabels, index_d$m_EditorProps as EditorProps, index_d$m_InputOptions as InputOptions, index_d$m_TypedOptions as TypedOptions, index_d$m_UseEditableOptions as UseEditableOptions };
}
interface ColumnSort {
    direction: string;
    position: number;
}
type SortingColumns = Readonly<Record<string | number, ColumnSort>>;
type SortingOrder = Readonly<{
    FIRST: string;
} & Record<string, string | undefined>>;
interface Strategy$1 {
    fieldName: string;
    getColumn<Row>(columns: readonly Column<Row>[], key: string): Column<Row> | undefined;
}
type ColumnId = string | number;
interface HeaderStateOptions {
    getSortingColumns?: () => SortingColumns | null | undefined;
    strategy?: Pick<Strategy$1, "fieldName">;
}
interface HeaderExtra {
    columnIndex?: number;
    property?: string | number;
    column?: object;
}
type AriaSort = "ascending" | "descending" | "other" | "none";
interface OrderOptions extends HeaderStateOptions {
    getSortingColumns: NonNullable<HeaderStateOptions["getSortingColumns"]>;
    props?: Props;
    hideSingle?: boolean;
}
declare function order(options: OrderOptions): (value: unknown, extra: HeaderExtra) => ReactElement | null;
interface HeaderOptions extends Omit<OrderOptions, "props"> {
    sortable?: (value: unknown, extra: HeaderExtra) => object;
    props?: {
        container?: Props;
        value?: Props;
        order?: Props;
    };
    icon?: ReactNode | ((direction: string | undefined) => ReactNode);
    i18n?: {
        sortBy?: (columnName: string) => string;
    };
}
declare function header(options: HeaderOptions): (value: unknown, extra: HeaderExtra) => ReactElement;
interface ResetOptions<Event extends string = "onDoubleClick"> extends HeaderStateOptions {
    onReset?(result: {
        sortingColumns: SortingColumns;
    }): void;
    event?: Event;
}
declare function reset<Event extends string = "onDoubleClick">(options: ResetOptions<Event>): (value: unknown, extra: HeaderExtra) => Record<Event, () => void> & {
    onKeyDown: KeyHandler;
};
interface SortRules {
    maxColumns?: number;
    removable?: boolean;
    multiRemovable?: boolean;
}
interface NextSortOptions<Row> extends SortRules {
    sortingColumns?: SortingColumns | null;
    selectedColumn: ColumnId;
    column?: Column<Row>;
    multi?: boolean;
}
declare function nextSort<Row>(options: NextSortOptions<Row>): SortingColumns;
type SortEvent = Partial<Record<"shiftKey" | "ctrlKey" | "metaKey" | "altKey", boolean>>;
interface SortOptions<Event extends string = "onClick"> extends HeaderStateOptions, SortRules {
    onChange?(sortingColumns: SortingColumns): void;
    onSort?(selectedColumn: ColumnId): void;
    multi?: boolean | ((event: SortEvent) => boolean | undefined);
    event?: Event;
}
type SortProps<Event extends string = "onClick"> = Partial<KeyboardProps & Record<Event, (event?: SortEvent) => void> & {
    className: string;
    "aria-sort": AriaSort;
}>;
declare function sort<Event extends string = "onClick">(options?: SortOptions<Event>): (value: unknown, extra: HeaderExtra, props?: Props) => SortProps<Event>;
type Pinned<Row> = Iterable<unknown> | {
    test(row: Row): boolean;
}["test"];
interface PinRowsOptions<Row> {
    top?: Pinned<Row>;
    bottom?: Pinned<Row>;
    idField?: string;
}
declare function pinRows<Row>(options: PinRowsOptions<Row>): AnyRowTransform<Row>;
type SortFunction<Row> = {
    sort(rows: Row[], iteratees: ((row: Row) => unknown)[], directions: ("asc" | "desc")[]): Row[];
}["sort"];
interface SorterOptions<Row> extends CacheOptions {
    columns: readonly Column<Row>[];
    sortingColumns?: SortingColumns | null;
    strategy?: Pick<Strategy$1, "getColumn">;
    sort?: SortFunction<NoInfer<Row>>;
    locale?: string | readonly string[];
    blanks?: BlankPlace;
}
declare function sorter<Row>(options: SorterOptions<Row>): RowTransform<Row>;
interface CycleOptions {
    sortingColumns?: SortingColumns | null;
    selectedColumn?: ColumnId;
    sortingOrder?: SortingOrder;
}
declare function byColumn(options: CycleOptions): SortingColumns;
declare function byColumns(options: CycleOptions): SortingColumns;
declare function byColumnsPrioritizeLastSorted(options: CycleOptions): SortingColumns;
declare const strategies$1: {
    byIndex: Strategy$1;
    byProperty: Strategy$1;
};
type rows_d$5_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type rows_d$5_Column<Row = unknown> = Column<Row>;
type rows_d$5_ColumnSort = ColumnSort;
type rows_d$5_CycleOptions = CycleOptions;
type rows_d$5_NextSortOptions<Row> = NextSortOptions<Row>;
type rows_d$5_PinRowsOptions<Row> = PinRowsOptions<Row>;
type rows_d$5_RowCache = RowCache;
type rows_d$5_SorterOptions<Row> = SorterOptions<Row>;
type rows_d$5_SortingColumns = SortingColumns;
type rows_d$5_SortingOrder = SortingOrder;
declare const rows_d$5_byColumn: typeof byColumn;
declare const rows_d$5_byColumns: typeof byColumns;
declare const rows_d$5_byColumnsPrioritizeLastSorted: typeof byColumnsPrioritizeLastSorted;
declare const rows_d$5_createCache: typeof createCache;
declare const rows_d$5_nextSort: typeof nextSort;
declare const rows_d$5_pinRows: typeof pinRows;
declare const rows_d$5_sorter: typeof sorter;
declare namespace rows_d$5 {
    export { rows_d$5_byColumn as byColumn, rows_d$5_byColumns as byColumns, rows_d$5_byColumnsPrioritizeLastSorted as byColumnsPrioritizeLastSorted, rows_d$5_createCache as createCache, rows_d$5_nextSort as nextSort, rows_d$5_pinRows as pinRows, rows_d$5_sorter as sorter, strategies$1 as strategies };
    export type { rows_d$5_AnyRowTransform as AnyRowTransform, rows_d$5_Column as Column, rows_d$5_ColumnSort as ColumnSort, rows_d$5_CycleOptions as CycleOptions, rows_d$5_NextSortOptions as NextSortOptions, rows_d$5_PinRowsOptions as PinRowsOptions, rows_d$5_RowCache as RowCache, rows_d$5_SorterOptions as SorterOptions, rows_d$5_SortingColumns as SortingColumns, rows_d$5_SortingOrder as SortingOrder, Strategy$1 as Strategy };
}
type index_d$l_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type index_d$l_Column<Row = unknown> = Column<Row>;
type index_d$l_ColumnSort = ColumnSort;
type index_d$l_CycleOptions = CycleOptions;
type index_d$l_HeaderExtra = HeaderExtra;
type index_d$l_HeaderOptions = HeaderOptions;
type index_d$l_NextSortOptions<Row> = NextSortOptions<Row>;
type index_d$l_OrderOptions = OrderOptions;
type index_d$l_PinRowsOptions<Row> = PinRowsOptions<Row>;
type index_d$l_ResetOptions<Event extends string = "onDoubleClick"> = ResetOptions<Event>;
type index_d$l_RowCache = RowCache;
type index_d$l_SortOptions<Event extends string = "onClick"> = SortOptions<Event>;
type index_d$l_SorterOptions<Row> = SorterOptions<Row>;
type index_d$l_SortingColumns = SortingColumns;
type index_d$l_SortingOrder = SortingOrder;
declare const index_d$l_byColumn: typeof byColumn;
declare const index_d$l_byColumns: typeof byColumns;
declare const index_d$l_byColumnsPrioritizeLastSorted: typeof byColumnsPrioritizeLastSorted;
declare const index_d$l_createCache: typeof createCache;
declare const index_d$l_header: typeof header;
declare const index_d$l_nextSort: typeof nextSort;
declare const index_d$l_order: typeof order;
declare const index_d$l_pinRows: typeof pinRows;
declare const index_d$l_reset: typeof reset;
declare const index_d$l_sort: typeof sort;
declare const index_d$l_sorter: typeof sorter;
declare namespace index_d$l {
    export { index_d$l_byColumn as byColumn, index_d$l_byColumns as byColumns, index_d$l_byColumnsPrioritizeLastSorted as byColumnsPrioritizeLastSorted, index_d$l_createCache as createCache, index_d$l_header as header, index_d$l_nextSort as nextSort, index_d$l_order as order, index_d$l_pinRows as pinRows, index_d$l_reset as reset, index_d$l_sort as sort, index_d$l_sorter as sorter, strategies$1 as strategies };
    export type { index_d$l_AnyRowTransform as AnyRowTransform, index_d$l_Column as Column, index_d$l_ColumnSort as ColumnSort, index_d$l_CycleOptions as CycleOptions, index_d$l_HeaderExtra as HeaderExtra, index_d$l_HeaderOptions as HeaderOptions, index_d$l_NextSortOptions as NextSortOptions, index_d$l_OrderOptions as OrderOptions, index_d$l_PinRowsOptions as PinRowsOptions, index_d$l_ResetOptions as ResetOptions, index_d$l_RowCache as RowCache, index_d$l_SortOptions as SortOptions, index_d$l_SorterOptions as SorterOptions, index_d$l_SortingColumns as SortingColumns, index_d$l_SortingOrder as SortingOrder, Strategy$1 as Strategy };
}
type Term = string | number | bigint | boolean | null | undefined;
type Query = Readonly<Record<string, Term>>;
interface Match {
    startIndex: number;
    length: number;
}
type Matches = (Match | Matches | undefined)[];
type CellText = string | readonly CellText[];
interface Matcher$1 {
    evaluate(text: CellText): boolean;
    matches(text: CellText): Matches;
    score?(text: string): number;
    fold?(text: string): string;
}
type Strategy = (term: string) => Matcher$1;
type TextTransform = (text: string) => string;
interface MatchingOptions$1 {
    strategy?: Strategy;
    transform?: TextTransform;
    words?: boolean;
}
interface CellMatchingOptions<Row> extends MatchingOptions$1 {
    castingStrategy?(value: unknown, column: Column<Row>): unknown;
}
interface ColumnMatchesOptions<Row> extends Omit<CellMatchingOptions<Row>, "words"> {
    column: Column<Row>;
    row: Row;
    query?: Term;
}
declare function _columnMatches<Row>(options: ColumnMatchesOptions<Row>): boolean;
interface MatchesOptions extends MatchingOptions$1 {
    value?: unknown;
    query?: Term;
}
type Highlights = Matches | Record<string, never>;
declare function matches(options?: MatchesOptions): Highlights;
interface HighlighterOptions<Row> extends MatchingOptions$1 {
    columns: readonly Column<Row>[];
    query: Query;
    matches: (cell: MatchingOptions$1 & {
        value: unknown;
        query: Term;
    }) => Highlights;
}
interface Highlighted {
    _highlights: Record<string, Highlights>;
}
declare function highlighter<Row>(options: HighlighterOptions<Row>): RowTransform<Row, Highlighted>;
interface SearchOptions$2<Row> extends CellMatchingOptions<Row>, CacheOptions {
    columns: readonly Column<Row>[];
}
interface MultipleColumnsOptions<Row> extends SearchOptions$2<Row> {
    query?: Query | null;
}
declare function multipleColumns<Row>(options: MultipleColumnsOptions<Row>): RowTransform<Row>;
declare function rank<Row>(options: MultipleColumnsOptions<Row>): RowTransform<Row>;
interface SingleColumnOptions<Row> extends SearchOptions$2<Row> {
    searchColumn?: "all" | PropertyOf<NoInfer<Row>>;
    query?: Term;
}
declare function singleColumn<Row>(options: SingleColumnOptions<Row>): RowTransform<Row>;
declare function fuzzy(term: string): Matcher$1;
declare function infix(term: string): Matcher$1;
interface NgramOptions {
    threshold?: number;
}
declare function ngram(term: string, { threshold }?: NgramOptions): Matcher$1;
declare function prefix(term: string): Matcher$1;
declare const strategies: {
    infix: typeof infix;
    prefix: typeof prefix;
    fuzzy: typeof fuzzy;
    ngram: typeof ngram;
};
type rows_d$4_Column<Row = unknown> = Column<Row>;
type rows_d$4_ColumnMatchesOptions<Row> = ColumnMatchesOptions<Row>;
type rows_d$4_Highlighted = Highlighted;
type rows_d$4_HighlighterOptions<Row> = HighlighterOptions<Row>;
type rows_d$4_Highlights = Highlights;
type rows_d$4_Match = Match;
type rows_d$4_Matches = Matches;
type rows_d$4_MatchesOptions = MatchesOptions;
type rows_d$4_MultipleColumnsOptions<Row> = MultipleColumnsOptions<Row>;
type rows_d$4_Query = Query;
type rows_d$4_RowCache = RowCache;
type rows_d$4_SingleColumnOptions<Row> = SingleColumnOptions<Row>;
type rows_d$4_Strategy = Strategy;
type rows_d$4_Term = Term;
declare const rows_d$4__columnMatches: typeof _columnMatches;
declare const rows_d$4_createCache: typeof createCache;
declare const rows_d$4_foldAccents: typeof foldAccents;
declare const rows_d$4_highlighter: typeof highlighter;
declare const rows_d$4_matches: typeof matches;
declare const rows_d$4_multipleColumns: typeof multipleColumns;
declare const rows_d$4_rank: typeof rank;
declare const rows_d$4_singleColumn: typeof singleColumn;
declare const rows_d$4_strategies: typeof strategies;
declare namespace rows_d$4 {
    export { rows_d$4__columnMatches as _columnMatches, rows_d$4_createCache as createCache, rows_d$4_foldAccents as foldAccents, rows_d$4_highlighter as highlighter, rows_d$4_matches as matches, rows_d$4_multipleColumns as multipleColumns, rows_d$4_rank as rank, rows_d$4_singleColumn as singleColumn, rows_d$4_strategies as strategies };
    export type { rows_d$4_Column as Column, rows_d$4_ColumnMatchesOptions as ColumnMatchesOptions, rows_d$4_Highlighted as Highlighted, rows_d$4_HighlighterOptions as HighlighterOptions, rows_d$4_Highlights as Highlights, rows_d$4_Match as Match, Matcher$1 as Matcher, rows_d$4_Matches as Matches, rows_d$4_MatchesOptions as MatchesOptions, rows_d$4_MultipleColumnsOptions as MultipleColumnsOptions, rows_d$4_Query as Query, rows_d$4_RowCache as RowCache, rows_d$4_SingleColumnOptions as SingleColumnOptions, rows_d$4_Strategy as Strategy, rows_d$4_Term as Term };
}
interface MatchingOptions {
    strategy?: Strategy;
}
interface UseRowQueryOptions<Row> extends TreeOptions, MatchingOptions {
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    query: Pick<RowQuery, "search" | "where" | "sort">;
    tree?: boolean;
    locale?: string;
    cache?: RowCache;
}
declare function useRowQuery<Row>(options: UseRowQueryOptions<Row>): Row[];
type Flagged<Row> = Row & {
    selected: boolean;
};
declare function all<Row>(input: readonly Row[]): Flagged<Row>[];
declare function none<Row>(input: readonly Row[]): Flagged<Row>[];
declare function rows$1<Row>(test: (row: Row) => unknown): <Input extends Row>(input: readonly Input[]) => {
    rows: (Input & {
        selected?: boolean;
    })[];
    selectedRows: Input[];
};
declare function toggle<Row>(test: (row: Row) => unknown): <Input extends Row>(input: readonly Input[]) => (Input & {
    selected?: boolean;
})[];
type RowId = string | number;
interface RowSelection {
    readonly ids: readonly RowId[];
    readonly except?: boolean;
    readonly anchor?: RowId;
}
declare const emptySelection: RowSelection;
declare const fullSelection: RowSelection;
interface CountSelectedOptions {
    selection: RowSelection;
    total?: number;
}
declare function countSelected(options: CountSelectedOptions): number;
interface SelectionRules<Row> extends TreeOptions {
    selection: RowSelection;
    isSelectable?(row: Row): boolean;
    tree?: boolean;
}
interface SelectionOptions<Row> extends SelectionRules<NoInfer<Row>> {
    rows: readonly Row[];
}
declare function pruneSelection<Row>(options: SelectionOptions<Row>): RowSelection;
declare function selectedRows<Row>(options: SelectionRules<Row>): AnyRowTransform<Row>;
type Checked = boolean | "mixed";
interface SelectionState {
    all: Checked;
    of(id: RowId): Checked;
    canSelect(id: RowId): boolean;
}
declare function selectionState<Row>(options: SelectionOptions<Row>): SelectionState;
interface ToggleAllOptions<Row> extends SelectionOptions<Row> {
    selected?: boolean;
}
declare function toggleAll<Row>(options: ToggleAllOptions<Row>): RowSelection;
interface ToggleOptions<Row> extends SelectionOptions<Row> {
    single?: boolean;
    shownRows?: readonly NoInfer<Row>[];
}
interface ToggleRowOptions<Row> extends ToggleOptions<Row> {
    id: RowId;
    selected?: boolean;
    range?: boolean;
}
declare function toggleRow<Row>(options: ToggleRowOptions<Row>): RowSelection;
type rows_d$3_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type rows_d$3_Checked = Checked;
type rows_d$3_CountSelectedOptions = CountSelectedOptions;
type rows_d$3_RowId = RowId;
type rows_d$3_RowSelection = RowSelection;
type rows_d$3_SelectionOptions<Row> = SelectionOptions<Row>;
type rows_d$3_SelectionRules<Row> = SelectionRules<Row>;
type rows_d$3_SelectionState = SelectionState;
type rows_d$3_ToggleAllOptions<Row> = ToggleAllOptions<Row>;
type rows_d$3_ToggleRowOptions<Row> = ToggleRowOptions<Row>;
declare const rows_d$3_all: typeof all;
declare const rows_d$3_countSelected: typeof countSelected;
declare const rows_d$3_emptySelection: typeof emptySelection;
declare const rows_d$3_fullSelection: typeof fullSelection;
declare const rows_d$3_none: typeof none;
declare const rows_d$3_pruneSelection: typeof pruneSelection;
declare const rows_d$3_selectedRows: typeof selectedRows;
declare const rows_d$3_selectionState: typeof selectionState;
declare const rows_d$3_toggle: typeof toggle;
declare const rows_d$3_toggleAll: typeof toggleAll;
declare const rows_d$3_toggleRow: typeof toggleRow;
declare namespace rows_d$3 {
    export { rows_d$3_all as all, rows_d$3_countSelected as countSelected, rows_d$3_emptySelection as emptySelection, rows_d$3_fullSelection as fullSelection, rows_d$3_none as none, rows_d$3_pruneSelection as pruneSelection, rows$1 as rows, rows_d$3_selectedRows as selectedRows, rows_d$3_selectionState as selectionState, rows_d$3_toggle as toggle, rows_d$3_toggleAll as toggleAll, rows_d$3_toggleRow as toggleRow };
    export type { rows_d$3_AnyRowTransform as AnyRowTransform, rows_d$3_Checked as Checked, rows_d$3_CountSelectedOptions as CountSelectedOptions, rows_d$3_RowId as RowId, rows_d$3_RowSelection as RowSelection, rows_d$3_SelectionOptions as SelectionOptions, rows_d$3_SelectionRules as SelectionRules, rows_d$3_SelectionState as SelectionState, rows_d$3_ToggleAllOptions as ToggleAllOptions, rows_d$3_ToggleRowOptions as ToggleRowOptions };
}
interface Expansion {
    readonly ids: readonly RowId[];
    readonly except?: boolean;
}
interface TableState {
    search: Readonly<Record<string, string>>;
    where: Where;
    sort: readonly SortKey[];
    groupBy: readonly string[];
    expanded: Expansion;
    page: number;
    perPage: number;
    selection: RowSelection;
    columnOrder: readonly string[];
    columnWidths: Readonly<Record<string, number>>;
    columnVisibility: Readonly<Record<string, boolean>>;
}
type Slice = keyof TableState;
declare function toRowQuery({ search, where, sort, page, perPage }: TableState): RowQuery;
type Update = (change: Partial<TableState> | ((state: TableState) => Partial<TableState>)) => void;
interface TableActions {
    update: Update;
    setSearch(search: string | Readonly<Record<string, unknown>>): void;
    setWhere(where: Where): void;
    setSort(sort: readonly SortKey[]): void;
    setGroupBy(groupBy: readonly string[]): void;
    toggleExpanded(id: RowId): void;
    setAllExpanded(isExpanded: boolean): void;
    setPage(page: number): void;
    setPerPage(perPage: number): void;
    setSelection(selection: RowSelection): void;
    setColumnWidths(widths: Readonly<Record<string, number>>): void;
    setColumnVisible(id: string, isVisible: boolean): void;
    reset(): void;
}
type Place$1 = "before" | "after" | "inside";
interface Move<Id = unknown> {
    sourceId: Id;
    targetId: Id;
    place: Place$1;
}
interface Item {
    id: unknown;
    name: string;
    axis?: "x" | "y";
    group?: unknown;
    onMove(move: Move): void;
    i18n?: Partial<DragLabels>;
}
interface DragLabels {
    handle(name: string): string;
    pickedUp(name: string): string;
    over(name: string, place: Place$1, target: string): string;
    dropped(name: string, place: Place$1, target: string): string;
    cancelled(name: string): string;
}
interface ColumnHandleOptions<Row> {
    onMove(move: {
        sourceId: string;
        targetId: string;
        place: "before" | "after";
        sourceLabel: unknown;
        targetLabel: unknown;
    }): void;
    columns: readonly Column<Row>[];
    tabIndex?: number;
    i18n?: Partial<DragLabels>;
}
declare function columnHandle<Row>(options: ColumnHandleOptions<Row>): (label: unknown, extra: {
    column: Column<Row>;
}) => ReactNode;
interface DragHandleProps extends Item {
    tabIndex?: number;
}
declare function DragHandle(props: DragHandleProps): ReactElement;
interface RowMove {
    sourceRowId: unknown;
    targetRowId: unknown;
    place?: Place$1;
}
interface MoveRowsOptions$1 extends RowMove {
    idField?: string;
}
declare function moveRows$1(options: MoveRowsOptions$1): <Row>(rows: readonly Row[]) => Row[] | null;
interface RowHandleOptions<Row> extends TreeOptions {
    onMove(move: Required<RowMove>): void;
    canMove?(move: Required<RowMove>): boolean;
    tree?: boolean;
    rows?: readonly Row[];
    nameOf?(row: Row): string;
    tabIndex?: number;
    i18n?: Partial<DragLabels>;
}
declare function rowHandle<Row>(options: RowHandleOptions<Row>): (value: unknown, extra: {
    rowData: Row;
}) => ReactElement;
declare function move<Item>(items: readonly Item[], sourceIndex: number, targetIndex: number): Item[];
interface LabelMove {
    sourceLabel: unknown;
    targetLabel: unknown;
}
interface Labelled {
    header?: {
        label?: unknown;
    };
}
declare function moveLabels<Column extends Labelled>(columns: readonly Column[], { sourceLabel, targetLabel }: LabelMove): {
    source: Column;
    target: Column;
    columns: Column[];
} | null;
declare function moveChildrenLabels<Child extends Labelled>(columns: readonly (Labelled & {
    children?: readonly Child[];
})[], labels: LabelMove): {
    target: number;
    columns: Child[];
} | null;
interface MoveTreeRowsOptions extends RowMove, TreeOptions {
}
declare function moveTreeRows(options: MoveTreeRowsOptions): <Row>(rows: readonly Row[]) => Row[] | null;
type index_d$k_Column<Row = unknown> = Column<Row>;
type index_d$k_ColumnHandleOptions<Row> = ColumnHandleOptions<Row>;
declare const index_d$k_DragHandle: typeof DragHandle;
type index_d$k_DragHandleProps = DragHandleProps;
type index_d$k_DragLabels = DragLabels;
type index_d$k_LabelMove = LabelMove;
type index_d$k_Move<Id = unknown> = Move<Id>;
type index_d$k_MoveTreeRowsOptions = MoveTreeRowsOptions;
type index_d$k_RowHandleOptions<Row> = RowHandleOptions<Row>;
type index_d$k_RowMove = RowMove;
declare const index_d$k_columnHandle: typeof columnHandle;
declare const index_d$k_move: typeof move;
declare const index_d$k_moveChildrenLabels: typeof moveChildrenLabels;
declare const index_d$k_moveLabels: typeof moveLabels;
declare const index_d$k_moveTreeRows: typeof moveTreeRows;
declare const index_d$k_rowHandle: typeof rowHandle;
declare const index_d$k_scrollAtEdge: typeof scrollAtEdge;
declare namespace index_d$k {
    export { index_d$k_DragHandle as DragHandle, index_d$k_columnHandle as columnHandle, index_d$k_move as move, index_d$k_moveChildrenLabels as moveChildrenLabels, index_d$k_moveLabels as moveLabels, moveRows$1 as moveRows, index_d$k_moveTreeRows as moveTreeRows, index_d$k_rowHandle as rowHandle, index_d$k_scrollAtEdge as scrollAtEdge };
    export type { index_d$k_Column as Column, index_d$k_ColumnHandleOptions as ColumnHandleOptions, index_d$k_DragHandleProps as DragHandleProps, index_d$k_DragLabels as DragLabels, index_d$k_LabelMove as LabelMove, index_d$k_Move as Move, MoveRowsOptions$1 as MoveRowsOptions, index_d$k_MoveTreeRowsOptions as MoveTreeRowsOptions, Place$1 as Place, index_d$k_RowHandleOptions as RowHandleOptions, index_d$k_RowMove as RowMove };
}
interface TableLabels<Row = unknown> extends Partial<DragLabels> {
    selectAll?: string;
    selectRow?(row: Row): string;
    selectGroup?(value: string): string;
    toggle?(cellText: string): string;
    resize?(columnName: string): string;
    blank?: string;
}
interface ColumnFeatures<Row> extends MatchingOptions {
    sortable?: boolean | Pick<SortOptions, "multi" | "maxColumns" | "removable" | "multiRemovable">;
    resizable?: boolean;
    movable?: boolean;
    highlight?: boolean;
    i18n?: TableLabels<NoInfer<Row>>;
}
interface UseTableColumnsOptions<Row> extends ColumnFeatures<Row> {
    columns: readonly Column<Row>[];
    state: TableState;
    update: TableActions["update"];
}
interface TableColumns<Row> {
    columns: Column<Row>[];
    headerRows: Column<Row>[][];
    allColumns: Column<Row>[];
}
declare function useTableColumns<Row>(options: UseTableColumnsOptions<Row>): TableColumns<Row>;
type Paging = "offset" | "cursor" | "more";
interface FetchingOptions {
    paging?: Paging;
    debounce?: number;
    idField?: string;
}
interface UseRowSourceOptions<Row> extends FetchingOptions {
    source: RowSource<Row> | undefined;
    query: Pick<RowQuery, "search" | "where" | "sort">;
    page?: number;
    perPage?: number;
}
interface SourceRows<Row> {
    rows: Row[];
    total: number | undefined;
    page: number;
    hasNext: boolean;
    isComplete: boolean;
    isLoading: boolean;
    error: Error | undefined;
    reload(): void;
    loadMore(): void;
}
declare function useRowSource<Row>(options: UseRowSourceOptions<Row>): SourceRows<Row>;
interface StateStore {
    slices: readonly Slice[];
    read(): string | null;
    write(text: string | null): void;
    subscribe(onChange: () => void): () => void;
    serialize(slices: Partial<TableState>): string;
    parse<Row>(text: string, options: {
        columns?: readonly Column<Row>[];
    }): Partial<TableState>;
}
interface StoreOptions$1 {
    key: string;
    slices?: readonly Slice[];
}
declare function urlStore(options: StoreOptions$1): StateStore;
declare function localStore(options: StoreOptions$1): StateStore;
interface UseTableStateOptions<Row = unknown> {
    state?: Partial<TableState>;
    defaultState?: Partial<TableState>;
    onStateChange?(state: TableState, changed: Partial<TableState>): void;
    reducer?(next: TableState, previous: TableState): TableState;
    store?: StateStore;
    columns?: readonly Column<Row>[];
}
declare function useTableState<Row>(options?: UseTableStateOptions<Row>): TableActions & {
    state: TableState;
};
declare function serializeState(state: Partial<TableState>): string;
declare function parseState<Row>(text: string | null | undefined, { columns }?: {
    columns?: readonly Column<Row>[];
}): Partial<TableState>;
interface PageOptions {
    page: number;
    perPage: number;
}
interface PageInfo {
    page: number;
    pageCount: number;
    from: number;
    to: number;
    offset: number;
}
declare function pageInfo(options: PageOptions & {
    total: number;
}): PageInfo;
declare function paginate<Row>(options: PageOptions): AnyRowTransform<Row>;
declare function paginateTree<Row>(options: PageOptions & TreeOptions): AnyRowTransform<Row>;
declare function countRoots(options?: TreeOptions): (rows: readonly unknown[]) => number;
interface ResizePageOptions extends PageOptions {
    nextPerPage: number;
    total?: number;
}
declare function resizePage(options: ResizePageOptions): PageOptions;
type rows_d$2_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type rows_d$2_PageInfo = PageInfo;
type rows_d$2_PageOptions = PageOptions;
type rows_d$2_ResizePageOptions = ResizePageOptions;
declare const rows_d$2_countRoots: typeof countRoots;
declare const rows_d$2_pageInfo: typeof pageInfo;
declare const rows_d$2_paginate: typeof paginate;
declare const rows_d$2_paginateTree: typeof paginateTree;
declare const rows_d$2_resizePage: typeof resizePage;
declare namespace rows_d$2 {
    export { rows_d$2_countRoots as countRoots, rows_d$2_pageInfo as pageInfo, rows_d$2_paginate as paginate, rows_d$2_paginateTree as paginateTree, rows_d$2_resizePage as resizePage };
    export type { rows_d$2_AnyRowTransform as AnyRowTransform, rows_d$2_PageInfo as PageInfo, rows_d$2_PageOptions as PageOptions, rows_d$2_ResizePageOptions as ResizePageOptions };
}
interface ByArrowKeysOptions {
    rows: readonly unknown[];
    selectedRowIndex?: number;
    onSelectRow(selectedRowIndex: number): void;
}
declare function byArrowKeys(options: ByArrowKeysOptions): (element: ReactNode) => ReactElement;
interface CheckboxColumnOptions<Row> extends ToggleOptions<Row> {
    onChange(selection: RowSelection): void;
    total?: number;
    i18n?: {
        selectAll?: string;
        selectRow?(row: NoInfer<Row>): string;
        selectGroup?(value: string): string;
    };
}
declare function checkboxColumn<Row>(options: CheckboxColumnOptions<Row>): Column<Row>;
type index_d$j_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type index_d$j_ByArrowKeysOptions = ByArrowKeysOptions;
type index_d$j_CheckboxColumnOptions<Row> = CheckboxColumnOptions<Row>;
type index_d$j_Checked = Checked;
type index_d$j_Column<Row = unknown> = Column<Row>;
type index_d$j_CountSelectedOptions = CountSelectedOptions;
type index_d$j_RowId = RowId;
type index_d$j_RowSelection = RowSelection;
type index_d$j_SelectionOptions<Row> = SelectionOptions<Row>;
type index_d$j_SelectionRules<Row> = SelectionRules<Row>;
type index_d$j_SelectionState = SelectionState;
type index_d$j_ToggleAllOptions<Row> = ToggleAllOptions<Row>;
type index_d$j_ToggleRowOptions<Row> = ToggleRowOptions<Row>;
declare const index_d$j_all: typeof all;
declare const index_d$j_byArrowKeys: typeof byArrowKeys;
declare const index_d$j_checkboxColumn: typeof checkboxColumn;
declare const index_d$j_countSelected: typeof countSelected;
declare const index_d$j_emptySelection: typeof emptySelection;
declare const index_d$j_fullSelection: typeof fullSelection;
declare const index_d$j_none: typeof none;
declare const index_d$j_pruneSelection: typeof pruneSelection;
declare const index_d$j_selectedRows: typeof selectedRows;
declare const index_d$j_selectionState: typeof selectionState;
declare const index_d$j_toggle: typeof toggle;
declare const index_d$j_toggleAll: typeof toggleAll;
declare const index_d$j_toggleRow: typeof toggleRow;
declare namespace index_d$j {
    export { index_d$j_all as all, index_d$j_byArrowKeys as byArrowKeys, index_d$j_checkboxColumn as checkboxColumn, index_d$j_countSelected as countSelected, index_d$j_emptySelection as emptySelection, index_d$j_fullSelection as fullSelection, index_d$j_none as none, index_d$j_pruneSelection as pruneSelection, rows$1 as rows, index_d$j_selectedRows as selectedRows, index_d$j_selectionState as selectionState, index_d$j_toggle as toggle, index_d$j_toggleAll as toggleAll, index_d$j_toggleRow as toggleRow };
    export type { index_d$j_AnyRowTransform as AnyRowTransform, index_d$j_ByArrowKeysOptions as ByArrowKeysOptions, index_d$j_CheckboxColumnOptions as CheckboxColumnOptions, index_d$j_Checked as Checked, index_d$j_Column as Column, index_d$j_CountSelectedOptions as CountSelectedOptions, index_d$j_RowId as RowId, index_d$j_RowSelection as RowSelection, index_d$j_SelectionOptions as SelectionOptions, index_d$j_SelectionRules as SelectionRules, index_d$j_SelectionState as SelectionState, index_d$j_ToggleAllOptions as ToggleAllOptions, index_d$j_ToggleRowOptions as ToggleRowOptions };
}
interface SelectingOptions<Row> {
    selectable?: boolean | "single";
    isSelectable?(row: Row): boolean;
}
interface UseTableOptions<Row> extends UseTableStateOptions<Row>, ColumnFeatures<Row>, SelectingOptions<NoInfer<Row>>, FetchingOptions, TreeOptions {
    columns: readonly Column<Row>[];
    rows?: readonly Row[];
    source?: RowSource<Row>;
    tree?: boolean;
    locale?: string;
    transforms?: readonly RowOperation<NoInfer<Row>>[];
}
interface UseTableResult<Row> extends TableActions, TableColumns<Row>, Pick<SourceRows<Row>, "hasNext" | "isComplete" | "isLoading" | "error" | "reload" | "loadMore"> {
    rows: Row[];
    allRows: Row[];
    foundRows: Row[];
    total: number | undefined;
    totals: Record<string, unknown> | undefined;
    selectedCount: number;
    state: TableState;
    pagination: PageOptions & {
        total: number | undefined;
        hasNext: boolean;
        locale: string | undefined;
        onChange(next: PageOptions): void;
    };
    isExpanded(id: unknown): boolean;
}
declare function useTable<Row>(options: UseTableOptions<Row>): UseTableResult<Row>;
type index_d$i_Column<Row = unknown> = Column<Row>;
type index_d$i_ColumnFeatures<Row> = ColumnFeatures<Row>;
type index_d$i_Expansion = Expansion;
type index_d$i_RowPage<Row> = RowPage<Row>;
type index_d$i_RowQuery = RowQuery;
type index_d$i_RowSource<Row> = RowSource<Row>;
type index_d$i_SortKey = SortKey;
type index_d$i_SourceRows<Row> = SourceRows<Row>;
type index_d$i_StateStore = StateStore;
type index_d$i_TableActions = TableActions;
type index_d$i_TableColumns<Row> = TableColumns<Row>;
type index_d$i_TableLabels<Row = unknown> = TableLabels<Row>;
type index_d$i_TableState = TableState;
type index_d$i_UseRowQueryOptions<Row> = UseRowQueryOptions<Row>;
type index_d$i_UseRowSourceOptions<Row> = UseRowSourceOptions<Row>;
type index_d$i_UseTableColumnsOptions<Row> = UseTableColumnsOptions<Row>;
type index_d$i_UseTableOptions<Row> = UseTableOptions<Row>;
type index_d$i_UseTableResult<Row> = UseTableResult<Row>;
type index_d$i_UseTableStateOptions<Row = unknown> = UseTableStateOptions<Row>;
type index_d$i_Where<Row = unknown> = Where<Row>;
declare const index_d$i_localStore: typeof localStore;
declare const index_d$i_parseState: typeof parseState;
declare const index_d$i_serializeState: typeof serializeState;
declare const index_d$i_toRowQuery: typeof toRowQuery;
declare const index_d$i_urlStore: typeof urlStore;
declare const index_d$i_useRowQuery: typeof useRowQuery;
declare const index_d$i_useRowSource: typeof useRowSource;
declare const index_d$i_useTable: typeof useTable;
declare const index_d$i_useTableColumns: typeof useTableColumns;
declare const index_d$i_useTableState: typeof useTableState;
declare namespace index_d$i {
    export { index_d$i_localStore as localStore, index_d$i_parseState as parseState, index_d$i_serializeState as serializeState, index_d$i_toRowQuery as toRowQuery, index_d$i_urlStore as urlStore, index_d$i_useRowQuery as useRowQuery, index_d$i_useRowSource as useRowSource, index_d$i_useTable as useTable, index_d$i_useTableColumns as useTableColumns, index_d$i_useTableState as useTableState };
    export type { index_d$i_Column as Column, index_d$i_ColumnFeatures as ColumnFeatures, index_d$i_Expansion as Expansion, index_d$i_RowPage as RowPage, index_d$i_RowQuery as RowQuery, index_d$i_RowSource as RowSource, index_d$i_SortKey as SortKey, index_d$i_SourceRows as SourceRows, index_d$i_StateStore as StateStore, StoreOptions$1 as StoreOptions, index_d$i_TableActions as TableActions, index_d$i_TableColumns as TableColumns, index_d$i_TableLabels as TableLabels, index_d$i_TableState as TableState, index_d$i_UseRowQueryOptions as UseRowQueryOptions, index_d$i_UseRowSourceOptions as UseRowSourceOptions, index_d$i_UseTableColumnsOptions as UseTableColumnsOptions, index_d$i_UseTableOptions as UseTableOptions, index_d$i_UseTableResult as UseTableResult, index_d$i_UseTableStateOptions as UseTableStateOptions, index_d$i_Where as Where };
}
declare function evaluateFormatters<Extra>(formatters?: readonly Formatter<Extra>[]): (value: unknown, extra?: Extra) => unknown;
declare function evaluateTransforms<Extra>(transforms?: readonly Transform<Extra>[], value?: unknown, extra?: Extra): Props;
declare function mergeProps(...sources: (object | null | undefined)[]): Props;
declare function columnsAreEqual(a: unknown, b: unknown): boolean;
type RowKey<Row> = FieldOf<Row> | ((row: {
    rowData: Row;
    rowIndex: number;
}) => unknown);
interface ResolveRowKeyOptions<Row> {
    rowData: Row;
    rowIndex: number;
    rowKey?: RowKey<NoInfer<Row>>;
}
declare function resolveRowKey<Row>({ rowData, rowIndex, rowKey, }: ResolveRowKeyOptions<Row>): string;
type Renderer = ElementType;
interface SectionRenderers {
    wrapper: Renderer;
    row: Renderer;
    cell: Renderer;
}
interface Renderers {
    table?: Renderer;
    header?: Partial<SectionRenderers>;
    body?: Partial<SectionRenderers>;
    footer?: Partial<SectionRenderers>;
}
interface AllRenderers {
    table: Renderer;
    header: SectionRenderers;
    body: SectionRenderers;
    footer: SectionRenderers;
}
type OnRow<Row> = (row: Row, extra: {
    rowIndex: number;
    rowKey: string;
}) => object | null | undefined;
interface BodyRowProps<Row> {
    columns: readonly Column<Row>[];
    renderers: Pick<SectionRenderers, "row" | "cell">;
    rowData: Row;
    rowIndex: number;
    rowKey: string;
    onRow?: OnRow<Row>;
}
declare function BodyRow<Row>(props: BodyRowProps<Row>): ReactElement;
interface SectionHandle {
    getRef(): HTMLTableSectionElement | null;
}
interface BodyProps$1<Row> extends Omit<HTMLAttributes<HTMLTableSectionElement>, "children"> {
    rows: readonly Row[];
    rowKey?: RowKey<NoInfer<Row>>;
    onRow?: OnRow<NoInfer<Row>>;
}
declare const Body$1: <Row>(props: BodyProps$1<Row> & RefAttributes<SectionHandle>) => ReactElement;
interface TableContextValue<Row = unknown> {
    columns: readonly Column<Row>[];
    renderers: AllRenderers;
}
declare function useTableContext<Row>(caller?: string): TableContextValue<Row>;
interface LabelSectionProps<Row> extends HTMLAttributes<HTMLTableSectionElement> {
    onRow?(columns: readonly Column<Row>[], extra: {
        rowIndex: number;
    }): object | null | undefined;
}
interface FooterProps<Row> extends LabelSectionProps<Row> {
    footerRows?: readonly (readonly Column<Row>[])[];
    row?: object;
}
declare const Footer: <Row>(props: FooterProps<Row> & RefAttributes<SectionHandle>) => ReactElement;
interface HeaderProps<Row> extends LabelSectionProps<Row> {
    headerRows?: readonly (readonly Column<Row>[])[];
}
declare const Header: <Row>(props: HeaderProps<Row> & RefAttributes<SectionHandle>) => ReactElement;
interface ProviderProps<Row> extends TableHTMLAttributes<HTMLTableElement> {
    columns: readonly Column<Row>[];
    renderers?: Renderers;
    components?: Renderers;
}
declare function Provider<Row>({ columns, renderers, components, ...props }: ProviderProps<Row>): ReactElement;
declare const index_d$h_BodyRow: typeof BodyRow;
type index_d$h_BodyRowProps<Row> = BodyRowProps<Row>;
type index_d$h_CellExtra<Row = unknown> = CellExtra<Row>;
type index_d$h_Column<Row = unknown> = Column<Row>;
type index_d$h_ColumnExtra<Row = unknown> = ColumnExtra<Row>;
declare const index_d$h_Footer: typeof Footer;
type index_d$h_FooterProps<Row> = FooterProps<Row>;
declare const index_d$h_Header: typeof Header;
type index_d$h_HeaderProps<Row> = HeaderProps<Row>;
declare const index_d$h_Provider: typeof Provider;
type index_d$h_ProviderProps<Row> = ProviderProps<Row>;
type index_d$h_Renderers = Renderers;
type index_d$h_SectionHandle = SectionHandle;
type index_d$h_TableContextValue<Row = unknown> = TableContextValue<Row>;
declare const index_d$h_columnsAreEqual: typeof columnsAreEqual;
declare const index_d$h_evaluateFormatters: typeof evaluateFormatters;
declare const index_d$h_evaluateTransforms: typeof evaluateTransforms;
declare const index_d$h_mergeProps: typeof mergeProps;
declare const index_d$h_resolveRowKey: typeof resolveRowKey;
declare const index_d$h_useTableContext: typeof useTableContext;
declare namespace index_d$h {
    export { Body$1 as Body, index_d$h_BodyRow as BodyRow, index_d$h_Footer as Footer, index_d$h_Header as Header, index_d$h_Provider as Provider, index_d$h_columnsAreEqual as columnsAreEqual, index_d$h_evaluateFormatters as evaluateFormatters, index_d$h_evaluateTransforms as evaluateTransforms, index_d$h_mergeProps as mergeProps, index_d$h_resolveRowKey as resolveRowKey, index_d$h_useTableContext as useTableContext };
    export type { BodyProps$1 as BodyProps, index_d$h_BodyRowProps as BodyRowProps, index_d$h_CellExtra as CellExtra, index_d$h_Column as Column, index_d$h_ColumnExtra as ColumnExtra, index_d$h_FooterProps as FooterProps, index_d$h_HeaderProps as HeaderProps, index_d$h_ProviderProps as ProviderProps, index_d$h_Renderers as Renderers, index_d$h_SectionHandle as SectionHandle, index_d$h_TableContextValue as TableContextValue };
}
interface ColumnsProps<Row> {
    columns: readonly Column<Row>[];
    query?: Query | null;
    onChange(query: Record<string, string>): void;
    classNames?: {
        filter?: string;
        filterInput?: string;
    };
    i18n?: {
        searchColumn?: (columnName: string) => string;
    };
}
declare function Columns<Row>({ columns, query, onChange, classNames, i18n, }: ColumnsProps<Row>): ReactElement;
interface FieldOption {
    key: string;
    value: string;
    name: ReactNode;
}
interface FieldProps<Row> extends Omit<HTMLAttributes<HTMLDivElement>, "onChange"> {
    columns?: readonly Column<Row>[];
    column?: string;
    query?: Query | null;
    onChange?(query: Record<string, string>): void;
    onColumnChange?(column: string): void;
    rows?: readonly unknown[];
    i18n?: {
        all?: string;
        search?: string;
        column?: string;
    };
    components?: {
        filter?: ElementType | null;
        select?: ElementType | null;
        props?: {
            filter?: Props;
            select?: Props;
        };
    };
}
declare function Field$1<Row>({ columns, column, query, onChange, onColumnChange, rows, i18n, components, ...props }: FieldProps<Row>): ReactElement;
declare function highlightCell(value: unknown, { rowData, property }?: {
    rowData?: unknown;
    property?: string | number;
}): ReactNode;
interface HighlightClassNames {
    searchResult?: string;
    highlight?: string;
}
declare function highlightValue(value: unknown, highlights?: Highlights, key?: string | number, classNames?: HighlightClassNames): ReactNode;
type index_d$g_Column<Row = unknown> = Column<Row>;
type index_d$g_ColumnMatchesOptions<Row> = ColumnMatchesOptions<Row>;
declare const index_d$g_Columns: typeof Columns;
type index_d$g_ColumnsProps<Row> = ColumnsProps<Row>;
type index_d$g_FieldOption = FieldOption;
type index_d$g_FieldProps<Row> = FieldProps<Row>;
type index_d$g_Highlighted = Highlighted;
type index_d$g_HighlighterOptions<Row> = HighlighterOptions<Row>;
type index_d$g_Highlights = Highlights;
type index_d$g_Match = Match;
type index_d$g_Matches = Matches;
type index_d$g_MatchesOptions = MatchesOptions;
type index_d$g_MultipleColumnsOptions<Row> = MultipleColumnsOptions<Row>;
type index_d$g_Query = Query;
type index_d$g_RowCache = RowCache;
type index_d$g_SingleColumnOptions<Row> = SingleColumnOptions<Row>;
type index_d$g_Strategy = Strategy;
type index_d$g_Term = Term;
declare const index_d$g__columnMatches: typeof _columnMatches;
declare const index_d$g_createCache: typeof createCache;
declare const index_d$g_foldAccents: typeof foldAccents;
declare const index_d$g_highlightCell: typeof highlightCell;
declare const index_d$g_highlightValue: typeof highlightValue;
declare const index_d$g_highlighter: typeof highlighter;
declare const index_d$g_matches: typeof matches;
declare const index_d$g_multipleColumns: typeof multipleColumns;
declare const index_d$g_rank: typeof rank;
declare const index_d$g_singleColumn: typeof singleColumn;
declare const index_d$g_strategies: typeof strategies;
declare namespace index_d$g {
    export { index_d$g_Columns as Columns, Field$1 as Field, index_d$g__columnMatches as _columnMatches, index_d$g_createCache as createCache, index_d$g_foldAccents as foldAccents, index_d$g_highlightCell as highlightCell, index_d$g_highlightValue as highlightValue, index_d$g_highlighter as highlighter, index_d$g_matches as matches, index_d$g_multipleColumns as multipleColumns, index_d$g_rank as rank, index_d$g_singleColumn as singleColumn, index_d$g_strategies as strategies };
    export type { index_d$g_Column as Column, index_d$g_ColumnMatchesOptions as ColumnMatchesOptions, index_d$g_ColumnsProps as ColumnsProps, index_d$g_FieldOption as FieldOption, index_d$g_FieldProps as FieldProps, index_d$g_Highlighted as Highlighted, index_d$g_HighlighterOptions as HighlighterOptions, index_d$g_Highlights as Highlights, index_d$g_Match as Match, Matcher$1 as Matcher, index_d$g_Matches as Matches, index_d$g_MatchesOptions as MatchesOptions, index_d$g_MultipleColumnsOptions as MultipleColumnsOptions, index_d$g_Query as Query, index_d$g_RowCache as RowCache, index_d$g_SingleColumnOptions as SingleColumnOptions, index_d$g_Strategy as Strategy, index_d$g_Term as Term };
}
declare function byFunction(path: string): <Row>(extra: {
    column: Column<Row>;
}) => (row: Row) => Row;
interface NestedColumnsOptions<Column> {
    columns: readonly Column[];
    childrenField?: string;
}
declare function columnChildren<Column extends object>(options: NestedColumnsOptions<Column>): Column[];
declare function countRowSpan(columns: readonly object[]): number;
interface HeaderRowsOptions<Column> extends NestedColumnsOptions<Column> {
    stretch?: boolean;
}
declare function headerRows<Column extends object>(options: HeaderRowsOptions<Column>): (Column & {
    props: Props;
})[][];
declare function nested<Row>(extra: {
    column: Column<Row>;
}): (row: Row) => Row;
interface ResolveCellsOptions<Row> {
    columns: readonly Column<Row>[];
}
declare function resolveCells<Row>(options: ResolveCellsOptions<Row>): RowTransform<Row>;
type ResolveMethod<Row> = (extra: {
    column: Column<Row>;
}) => (row: Row) => unknown;
interface ResolveOptions<Row, IndexKey extends string = "_index"> {
    columns: readonly Column<Row>[];
    method?: ResolveMethod<NoInfer<Row>>;
    indexKey?: IndexKey;
}
declare function resolve<Row, IndexKey extends string = "_index">(options: ResolveOptions<Row, IndexKey>): RowTransform<Row, Record<NoInfer<IndexKey>, number>>;
type index_d$f_Column<Row = unknown> = Column<Row>;
type index_d$f_HeaderRowsOptions<Column> = HeaderRowsOptions<Column>;
type index_d$f_NestedColumnsOptions<Column> = NestedColumnsOptions<Column>;
type index_d$f_ResolveCellsOptions<Row> = ResolveCellsOptions<Row>;
type index_d$f_ResolveMethod<Row> = ResolveMethod<Row>;
type index_d$f_ResolveOptions<Row, IndexKey extends string = "_index"> = ResolveOptions<Row, IndexKey>;
declare const index_d$f_byFunction: typeof byFunction;
declare const index_d$f_columnChildren: typeof columnChildren;
declare const index_d$f_countRowSpan: typeof countRowSpan;
declare const index_d$f_headerRows: typeof headerRows;
declare const index_d$f_nested: typeof nested;
declare const index_d$f_resolve: typeof resolve;
declare const index_d$f_resolveCells: typeof resolveCells;
declare namespace index_d$f {
    export { index_d$f_byFunction as byFunction, index_d$f_columnChildren as columnChildren, index_d$f_countRowSpan as countRowSpan, index_d$f_headerRows as headerRows, index_d$f_nested as nested, index_d$f_resolve as resolve, index_d$f_resolveCells as resolveCells };
    export type { index_d$f_Column as Column, index_d$f_HeaderRowsOptions as HeaderRowsOptions, index_d$f_NestedColumnsOptions as NestedColumnsOptions, index_d$f_ResolveCellsOptions as ResolveCellsOptions, index_d$f_ResolveMethod as ResolveMethod, index_d$f_ResolveOptions as ResolveOptions };
}
interface ExpandOptions extends TreeOptions {
    ids: Iterable<unknown>;
    ancestors?: boolean;
    descendants?: boolean;
    property?: string;
}
declare function expand<Row>(options: ExpandOptions): AnyRowTransform<Row, {
    showingChildren?: boolean;
}>;
declare function collapse<Row>(options: ExpandOptions): AnyRowTransform<Row, {
    showingChildren?: boolean;
}>;
interface ExpandAllOptions<Property extends string = "showingChildren"> {
    property?: Property;
}
declare function expandAll<Row, Property extends string = "showingChildren">(options?: ExpandAllOptions<Property>): AnyRowTransform<Row, Record<NoInfer<Property>, boolean>>;
declare function collapseAll<Row, Property extends string = "showingChildren">(options?: ExpandAllOptions<Property>): AnyRowTransform<Row, Record<NoInfer<Property>, boolean>>;
type FilterOptions$1 = TreeOptions & ({
    fieldName: string;
    isExpanded?: undefined;
} | {
    isExpanded(id: unknown): boolean;
    fieldName?: undefined;
});
declare function filter$1<Row>(options: FilterOptions$1): AnyRowTransform<Row>;
declare function fixOrder<Row>(options?: TreeOptions): AnyRowTransform<Row>;
interface MoveRowsOptions<Row, Moved> extends TreeOptions {
    operation: (rows: Row[]) => Moved;
    retain?: readonly FieldOf<NoInfer<Row>>[];
}
declare function moveRows<Row, Moved extends readonly Row[] | null | undefined = Row[]>(options: MoveRowsOptions<Row, Moved>): (rows: readonly Row[]) => Row[] | Extract<Moved, null | undefined>;
interface PackOptions<Field extends string = "children"> extends TreeOptions {
    childrenField?: Field;
}
type Packed<Row, Field extends string = "children"> = Row & {
    [Key in Field]?: Packed<Row, Field>[];
};
declare function pack<Field extends string = "children">(options?: PackOptions<Field>): <Row>(rows: readonly Row[]) => Packed<Row, Field>[];
interface UnpackOptions<Field extends string = "children"> extends PackOptions<Field> {
    parent?: unknown;
}
interface Unpacked {
    _isParent?: true;
}
declare function unpack<Field extends string = "children">(options?: UnpackOptions<Field>): <Row>(rows: readonly Row[]) => (Omit<Row, Field> & Unpacked & {
    parent?: unknown;
})[];
interface WrapOptions<Row> extends PackOptions<string> {
    operations: readonly RowOperation<Row>[];
    deep?: boolean;
}
declare function wrap<Row>(options: WrapOptions<Row>): RowTransform<Row, Unpacked>;
interface QueryOptions extends TreeOptions {
    index: number;
}
declare function getChildren(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[];
declare function getImmediateChildren(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[];
declare function getLevel(options: QueryOptions): (rows: readonly unknown[]) => number;
declare function getParents(options: QueryOptions): <Row>(rows: readonly Row[]) => Row[];
declare function hasChildren(options: QueryOptions): (rows: readonly unknown[]) => boolean;
interface SearchOptions$1<Row> extends TreeOptions {
    operation: RowOperation<Row>;
    descendants?: boolean;
}
declare function search<Row>(options: SearchOptions$1<Row>): RowTransform<Row>;
type rows_d$1_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type rows_d$1_ExpandAllOptions<Property extends string = "showingChildren"> = ExpandAllOptions<Property>;
type rows_d$1_ExpandOptions = ExpandOptions;
type rows_d$1_MoveRowsOptions<Row, Moved> = MoveRowsOptions<Row, Moved>;
type rows_d$1_PackOptions<Field extends string = "children"> = PackOptions<Field>;
type rows_d$1_Packed<Row, Field extends string = "children"> = Packed<Row, Field>;
type rows_d$1_QueryOptions = QueryOptions;
type rows_d$1_TreeOptions = TreeOptions;
type rows_d$1_UnpackOptions<Field extends string = "children"> = UnpackOptions<Field>;
type rows_d$1_Unpacked = Unpacked;
type rows_d$1_WrapOptions<Row> = WrapOptions<Row>;
declare const rows_d$1_collapse: typeof collapse;
declare const rows_d$1_collapseAll: typeof collapseAll;
declare const rows_d$1_expand: typeof expand;
declare const rows_d$1_expandAll: typeof expandAll;
declare const rows_d$1_fixOrder: typeof fixOrder;
declare const rows_d$1_getChildren: typeof getChildren;
declare const rows_d$1_getImmediateChildren: typeof getImmediateChildren;
declare const rows_d$1_getLevel: typeof getLevel;
declare const rows_d$1_getParents: typeof getParents;
declare const rows_d$1_hasChildren: typeof hasChildren;
declare const rows_d$1_moveRows: typeof moveRows;
declare const rows_d$1_pack: typeof pack;
declare const rows_d$1_search: typeof search;
declare const rows_d$1_unpack: typeof unpack;
declare const rows_d$1_wrap: typeof wrap;
declare namespace rows_d$1 {
    export { rows_d$1_collapse as collapse, rows_d$1_collapseAll as collapseAll, rows_d$1_expand as expand, rows_d$1_expandAll as expandAll, filter$1 as filter, rows_d$1_fixOrder as fixOrder, rows_d$1_getChildren as getChildren, rows_d$1_getImmediateChildren as getImmediateChildren, rows_d$1_getLevel as getLevel, rows_d$1_getParents as getParents, rows_d$1_hasChildren as hasChildren, rows_d$1_moveRows as moveRows, rows_d$1_pack as pack, rows_d$1_search as search, rows_d$1_unpack as unpack, rows_d$1_wrap as wrap };
    export type { rows_d$1_AnyRowTransform as AnyRowTransform, rows_d$1_ExpandAllOptions as ExpandAllOptions, rows_d$1_ExpandOptions as ExpandOptions, FilterOptions$1 as FilterOptions, rows_d$1_MoveRowsOptions as MoveRowsOptions, rows_d$1_PackOptions as PackOptions, rows_d$1_Packed as Packed, rows_d$1_QueryOptions as QueryOptions, SearchOptions$1 as SearchOptions, rows_d$1_TreeOptions as TreeOptions, rows_d$1_UnpackOptions as UnpackOptions, rows_d$1_Unpacked as Unpacked, rows_d$1_WrapOptions as WrapOptions };
}
type ToggleExtra<Row> = Pick<CellExtra<Row>, "rowData"> & Partial<CellExtra<Row>>;
interface ToggleChildrenOptions<Row> extends TreeOptions {
    getRows(): readonly Row[];
    getShowingChildren(extra: ToggleExtra<Row>): boolean | null | undefined;
    toggleShowingChildren(index: number): void;
    getIndex?(rowData: Row): number;
    toggleEvent?: string;
    props?: Props & {
        indent?: boolean | "start";
    };
    i18n?: {
        toggle?: (cellText: string) => string;
    };
}
declare function toggleChildren<Row>(options: ToggleChildrenOptions<Row>): (value: unknown, extra: ToggleExtra<Row>) => ReactElement;
type index_d$e_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type index_d$e_CellExtra<Row = unknown> = CellExtra<Row>;
type index_d$e_ExpandAllOptions<Property extends string = "showingChildren"> = ExpandAllOptions<Property>;
type index_d$e_ExpandOptions = ExpandOptions;
type index_d$e_MoveRowsOptions<Row, Moved> = MoveRowsOptions<Row, Moved>;
type index_d$e_PackOptions<Field extends string = "children"> = PackOptions<Field>;
type index_d$e_Packed<Row, Field extends string = "children"> = Packed<Row, Field>;
type index_d$e_QueryOptions = QueryOptions;
type index_d$e_ToggleChildrenOptions<Row> = ToggleChildrenOptions<Row>;
type index_d$e_TreeOptions = TreeOptions;
type index_d$e_UnpackOptions<Field extends string = "children"> = UnpackOptions<Field>;
type index_d$e_Unpacked = Unpacked;
type index_d$e_WrapOptions<Row> = WrapOptions<Row>;
declare const index_d$e_collapse: typeof collapse;
declare const index_d$e_collapseAll: typeof collapseAll;
declare const index_d$e_expand: typeof expand;
declare const index_d$e_expandAll: typeof expandAll;
declare const index_d$e_fixOrder: typeof fixOrder;
declare const index_d$e_getChildren: typeof getChildren;
declare const index_d$e_getImmediateChildren: typeof getImmediateChildren;
declare const index_d$e_getLevel: typeof getLevel;
declare const index_d$e_getParents: typeof getParents;
declare const index_d$e_hasChildren: typeof hasChildren;
declare const index_d$e_moveRows: typeof moveRows;
declare const index_d$e_pack: typeof pack;
declare const index_d$e_search: typeof search;
declare const index_d$e_toggleChildren: typeof toggleChildren;
declare const index_d$e_unpack: typeof unpack;
declare const index_d$e_wrap: typeof wrap;
declare namespace index_d$e {
    export { index_d$e_collapse as collapse, index_d$e_collapseAll as collapseAll, index_d$e_expand as expand, index_d$e_expandAll as expandAll, filter$1 as filter, index_d$e_fixOrder as fixOrder, index_d$e_getChildren as getChildren, index_d$e_getImmediateChildren as getImmediateChildren, index_d$e_getLevel as getLevel, index_d$e_getParents as getParents, index_d$e_hasChildren as hasChildren, index_d$e_moveRows as moveRows, index_d$e_pack as pack, index_d$e_search as search, index_d$e_toggleChildren as toggleChildren, index_d$e_unpack as unpack, index_d$e_wrap as wrap };
    export type { index_d$e_AnyRowTransform as AnyRowTransform, index_d$e_CellExtra as CellExtra, index_d$e_ExpandAllOptions as ExpandAllOptions, index_d$e_ExpandOptions as ExpandOptions, FilterOptions$1 as FilterOptions, index_d$e_MoveRowsOptions as MoveRowsOptions, index_d$e_PackOptions as PackOptions, index_d$e_Packed as Packed, index_d$e_QueryOptions as QueryOptions, SearchOptions$1 as SearchOptions, index_d$e_ToggleChildrenOptions as ToggleChildrenOptions, index_d$e_TreeOptions as TreeOptions, index_d$e_UnpackOptions as UnpackOptions, index_d$e_Unpacked as Unpacked, index_d$e_WrapOptions as WrapOptions };
}
type AnyFunction = Function;
type InputOf<Step> = Step extends (rows: readonly (infer Row)[]) => unknown ? Row : Step extends (rows: (infer Row)[]) => unknown ? Row : never;
type OutputOf<Step> = Step extends (rows: never) => readonly (infer Row)[] ? Row : never;
declare const marker: unique symbol;
type Marked = {
    [marker]: true;
};
type After<Step, Row> = Step extends (rows: (InputOf<Step> & Marked)[]) => readonly Marked[] ? Row & OutputOf<Step> : OutputOf<Step>;
type Result<Steps, Row> = Steps extends [
    ...infer Later,
    infer First
] ? Result<Later, After<First, Row>> : Row;
type Accepted<Steps, Row, Current = Row> = Steps extends [
    ...infer Later,
    infer First
] ? [
    Current
] extends [
    InputOf<First>
] ? Accepted<Later, Row, After<First, Current>> : unknown extends Row ? InputOf<First> : InputOf<First> & {
    "a step of the pipeline takes rows of another type": never;
} : unknown;
type AreRowSteps<Steps extends unknown[]> = AnyFunction extends Steps[number] ? unknown : Steps[number] extends (rows: never[]) => readonly unknown[] ? unknown : never;
interface ComposeRows {
    <Steps extends [
        AnyFunction,
        ...AnyFunction[]
    ]>(this: AreRowSteps<Steps>, ...steps: Steps): <Row>(rows: readonly Row[] & readonly Accepted<Steps, Row>[]) => Result<Steps, Row>[];
}
declare const compose: ComposeRows & typeof compose$1;
type index_d$d_Column<Row = unknown> = Column<Row>;
type index_d$d_RowCache = RowCache;
declare const index_d$d_compose: typeof compose;
declare const index_d$d_createCache: typeof createCache;
declare const index_d$d_useTable: typeof useTable;
declare namespace index_d$d {
    export { index_d$h as Table, index_d$d_compose as compose, index_d$d_createCache as createCache, index_d$m as edit, index_d$f as resolve, index_d$g as search, index_d$l as sort, index_d$e as tree, index_d$d_useTable as useTable };
    export type { index_d$d_Column as Column, index_d$d_RowCache as RowCache };
}
type CsvType = "text" | "number" | "boolean" | "date" | "datetime" | "time";
interface ReadCsvOptions {
    encoding?: string;
    delimiter?: string;
    header?: number | false;
    quotes?: boolean;
    decimal?: "." | ",";
    dateOrder?: "dmy" | "mdy";
    ragged?: "keep" | "skip" | "error";
    types?: CsvType | Readonly<Record<string, CsvType>>;
    idField?: string;
    maxBytes?: number;
}
interface CsvWarning {
    option: "encoding" | "delimiter" | "header" | "decimal" | "dateOrder" | "ragged" | "types";
    line: number;
    message: string;
}
type CsvRow = Record<string, unknown>;
interface CsvTable {
    columns: (Column<CsvRow> & {
        property: string;
        type: CsvType;
        header: {
            label: string;
        };
    })[];
    rows: CsvRow[];
    warnings: CsvWarning[];
}
declare function readCsv(input: Uint8Array | ArrayBuffer | string, options?: ReadCsvOptions): CsvTable;
interface WriteCsvOptions<Row> {
    columns: readonly Column<Row>[];
    delimiter?: "," | ";" | "\t" | "|";
    decimal?: "." | ",";
    bom?: boolean;
}
declare function writeCsv<Row>(options: WriteCsvOptions<Row>): (rows: readonly Row[]) => string;
type index_d$c_Column<Row = unknown> = Column<Row>;
type index_d$c_CsvRow = CsvRow;
type index_d$c_CsvTable = CsvTable;
type index_d$c_CsvType = CsvType;
type index_d$c_CsvWarning = CsvWarning;
type index_d$c_ReadCsvOptions = ReadCsvOptions;
type index_d$c_WriteCsvOptions<Row> = WriteCsvOptions<Row>;
declare const index_d$c_readCsv: typeof readCsv;
declare const index_d$c_writeCsv: typeof writeCsv;
declare namespace index_d$c {
    export { index_d$c_readCsv as readCsv, index_d$c_writeCsv as writeCsv };
    export type { index_d$c_Column as Column, index_d$c_CsvRow as CsvRow, index_d$c_CsvTable as CsvTable, index_d$c_CsvType as CsvType, index_d$c_CsvWarning as CsvWarning, index_d$c_ReadCsvOptions as ReadCsvOptions, index_d$c_WriteCsvOptions as WriteCsvOptions };
}
interface Block {
    type: "paragraph" | "code" | "cue";
    text: string;
    time?: string;
}
interface SectionRow {
    id: string;
    parent?: string;
    documentPath: string;
    documentTitle: string;
    heading: string;
    depth: number;
    text: string;
    page?: number;
}
interface Section extends SectionRow {
    blocks: Block[];
}
interface ParsedDocument {
    path: string;
    title: string;
    data: Fields;
    sections: Section[];
    warnings: string[];
}
type Format = "markdown" | "epub" | "pdf" | "text" | "subtitles";
interface ReadDocumentOptions {
    format?: Format;
    path?: string;
    encoding?: string;
    includeCodeBlocks?: boolean;
    maxBytes?: number;
    maxUnpackedBytes?: number;
}
declare function readDocument(input: string | Uint8Array, options?: ReadDocumentOptions): Promise<ParsedDocument>;
interface FileProblem {
    path: string;
    message: string;
}
interface Progress$1 {
    done: number;
    total: number;
}
interface ReadDocumentsOptions extends ReadDocumentOptions {
    exclude?: readonly string[];
    recursive?: boolean;
    onProgress?(progress: Progress$1): void;
}
interface FileProblems {
    failed: FileProblem[];
    warnings: FileProblem[];
}
declare function readDocuments(path: string, options?: ReadDocumentsOptions): Promise<FileProblems & {
    documents: ParsedDocument[];
    rows: Section[];
}>;
declare const FIELDS: readonly [
    "title",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "body"
];
type Field = (typeof FIELDS)[number];
interface StoredDocument extends Record<Field, string> {
    path: string;
    tags: string[];
    data: Fields;
    text: string;
    sections: Section[];
}
interface AddDocumentOptions extends ReadDocumentsOptions {
    tags?: string | readonly string[];
    update?: boolean;
    skipExisting?: boolean;
    checkModified?: boolean;
}
interface AddReport extends FileProblems {
    added: number;
    updated: number;
    unchanged: number;
    removed: number;
}
interface SectionDetails {
    id: string;
    type: Exclude<Field, "body">;
    text: string;
    depth: number;
    parentId?: string;
    childrenIds: string[];
    content: Block[];
}
declare class Snippet {
    #private;
    readonly documentPath: string;
    readonly documentTitle: string;
    readonly tags: string[];
    readonly score: number;
    readonly rank: number;
    readonly text: string;
    readonly highlights: [
        start: number,
        end: number
    ][];
    readonly section: Field;
    readonly position: number;
    readonly page?: number;
    readonly time?: string;
    readonly sectionId?: string;
    readonly heading?: Pick<SectionDetails, "id" | "type" | "text" | "depth">;
    readonly parentId?: string;
    readonly childrenIds: string[];
    readonly contentCount: number;
    getText({ length, offset }?: {
        length?: number;
        offset?: number;
    }): string;
    hasParent(): boolean;
    hasChildren(): boolean;
    hasContent(): boolean;
    getDetails(): SectionDetails | null;
    getParent(): SectionDetails | null;
    getChildren(): SectionDetails[];
    getChild(index: number): SectionDetails | null;
    getContent(): Block[];
    getSiblings(): SectionDetails[];
    getBreadcrumbs(): SectionDetails[];
    getBreadcrumbsText(separator?: string): string;
    getAncestorAtDepth(depth: number): SectionDetails | null;
    toString(): string;
    toJSON(): object;
}
type Weights = Partial<Record<Field | "headings", number>>;
interface SearchOptions {
    limit?: number;
    minScore?: number | null;
    tags?: string | readonly string[] | null;
    snippets?: boolean;
    snippetLength?: number;
    limitSnippets?: number;
    maxOccurrences?: number;
    allOccurrences?: boolean;
    count?: boolean;
}
interface SearchResults {
    results: Snippet[];
    totalCount: number;
    totalSnippets: number;
}
interface OpenLibraryOptions {
    dbPath: string;
    weights?: Weights;
    includeCodeBlocks?: boolean;
}
type AddDocument = (input: string | Uint8Array, options?: AddDocumentOptions) => Promise<AddReport> & {
    addDocument: AddDocument;
};
interface Library {
    addDocument: AddDocument;
    search(query: string, options?: SearchOptions): SearchResults;
    source: RowSource<SectionRow>;
    get(path: string): StoredDocument | null;
    getMultiple(glob: string): StoredDocument[];
    getHeadingById(path: string, id: string): SectionDetails | null;
    hasDocument(path: string): boolean;
    removeDocument(path: string): Library;
    removeByTag(tag: string): Library;
    getStats(options: {
        tag: string;
    }): {
        totalDocs: number;
        tag: string;
    };
    getStats(options?: {
        tag?: null;
    }): {
        totalDocs: number;
        tags: Record<string, number>;
    };
    clear(): Library;
    close(): void;
}
declare function openLibrary(options: OpenLibraryOptions): Promise<Library>;
type index_d$b_AddDocumentOptions = AddDocumentOptions;
type index_d$b_AddReport = AddReport;
type index_d$b_Block = Block;
type index_d$b_FileProblem = FileProblem;
type index_d$b_FileProblems = FileProblems;
type index_d$b_Format = Format;
type index_d$b_Library = Library;
type index_d$b_OpenLibraryOptions = OpenLibraryOptions;
type index_d$b_ParsedDocument = ParsedDocument;
type index_d$b_ReadDocumentOptions = ReadDocumentOptions;
type index_d$b_ReadDocumentsOptions = ReadDocumentsOptions;
type index_d$b_RowPage<Row> = RowPage<Row>;
type index_d$b_RowQuery = RowQuery;
type index_d$b_RowSource<Row> = RowSource<Row>;
type index_d$b_SearchOptions = SearchOptions;
type index_d$b_SearchResults = SearchResults;
type index_d$b_Section = Section;
type index_d$b_SectionDetails = SectionDetails;
type index_d$b_SectionRow = SectionRow;
type index_d$b_Snippet = Snippet;
declare const index_d$b_Snippet: typeof Snippet;
type index_d$b_StoredDocument = StoredDocument;
type index_d$b_Weights = Weights;
declare const index_d$b_openLibrary: typeof openLibrary;
declare const index_d$b_readDocument: typeof readDocument;
declare const index_d$b_readDocuments: typeof readDocuments;
declare namespace index_d$b {
    export { index_d$b_Snippet as Snippet, index_d$b_openLibrary as openLibrary, index_d$b_readDocument as readDocument, index_d$b_readDocuments as readDocuments };
    export type { index_d$b_AddDocumentOptions as AddDocumentOptions, index_d$b_AddReport as AddReport, index_d$b_Block as Block, index_d$b_FileProblem as FileProblem, index_d$b_FileProblems as FileProblems, index_d$b_Format as Format, index_d$b_Library as Library, index_d$b_OpenLibraryOptions as OpenLibraryOptions, index_d$b_ParsedDocument as ParsedDocument, Progress$1 as Progress, index_d$b_ReadDocumentOptions as ReadDocumentOptions, index_d$b_ReadDocumentsOptions as ReadDocumentsOptions, index_d$b_RowPage as RowPage, index_d$b_RowQuery as RowQuery, index_d$b_RowSource as RowSource, index_d$b_SearchOptions as SearchOptions, index_d$b_SearchResults as SearchResults, index_d$b_Section as Section, index_d$b_SectionDetails as SectionDetails, index_d$b_SectionRow as SectionRow, index_d$b_StoredDocument as StoredDocument, index_d$b_Weights as Weights };
}
interface BloomDocument {
    path: string;
    title: string;
    text: string;
}
interface BuildBloomIndexOptions {
    errorRate?: number;
    minNgrams?: number;
    maxNgrams?: number;
    minPrefix?: number;
    maxPrefix?: number;
}
declare function buildBloomIndex(documents: readonly BloomDocument[], options?: BuildBloomIndexOptions): Uint8Array;
interface BloomHit {
    path: string;
    title: string;
    score: number;
}
declare class SearchReader {
    #private;
    constructor(file: ArrayBuffer | Uint8Array);
    search(query: string, minScore?: number): BloomHit[];
}
type bloom_d_BloomDocument = BloomDocument;
type bloom_d_BloomHit = BloomHit;
type bloom_d_BuildBloomIndexOptions = BuildBloomIndexOptions;
type bloom_d_SearchReader = SearchReader;
declare const bloom_d_SearchReader: typeof SearchReader;
declare const bloom_d_buildBloomIndex: typeof buildBloomIndex;
declare namespace bloom_d {
    export { bloom_d_SearchReader as SearchReader, bloom_d_buildBloomIndex as buildBloomIndex };
    export type { bloom_d_BloomDocument as BloomDocument, bloom_d_BloomHit as BloomHit, bloom_d_BuildBloomIndexOptions as BuildBloomIndexOptions };
}
interface CellOptions<Row> {
    columns: readonly Column<Row>[];
    locale?: string;
    idField?: string;
    i18n?: Partial<ValueMessages>;
}
interface CellRange {
    top: number;
    left: number;
    bottom: number;
    right: number;
}
interface Refusal {
    rowIndex: number;
    columnIndex: number;
    id: unknown;
    property: string | undefined;
    text: string;
    message: string;
}
interface Edits<Row> {
    changes: Change<Row>[];
    refused: Refusal[];
}
declare function clear<Row>(options: CellOptions<Row> & {
    range: CellRange;
}): (rows: readonly Row[]) => Edits<Row>;
declare function copy<Row>(options: CellOptions<Row> & {
    range: CellRange;
}): (rows: readonly Row[]) => {
    text: string;
    html: string;
};
interface FillOptions<Row> extends CellOptions<Row> {
    source: CellRange;
    range: CellRange;
}
declare function fill<Row>(options: FillOptions<Row>): (rows: readonly Row[]) => Edits<Row>;
interface FindOptions<Row> extends CellOptions<Row> {
    text: string;
    regex?: boolean;
    matchCase?: boolean;
    wholeCell?: boolean;
    range?: CellRange;
}
interface ReplaceOptions<Row> extends FindOptions<Row> {
    replacement: string;
}
declare function find<Row>(options: FindOptions<Row>): (rows: readonly Row[]) => {
    rowIndex: number;
    columnIndex: number;
}[];
declare function replace<Row>(options: ReplaceOptions<Row>): (rows: readonly Row[]) => Edits<Row>;
interface PasteOptions<Row> extends CellOptions<Row> {
    range: CellRange;
    text: string | readonly (readonly string[])[];
    createRow?(): Row;
}
declare function paste<Row>(options: PasteOptions<Row>): (rows: readonly Row[]) => Edits<Row> & {
    range: CellRange;
};
interface ChangeOptions<Row> {
    changes: readonly Change<Row>[];
    idField?: string;
}
declare function apply<Row>(options: ChangeOptions<Row>): <Input extends Row>(rows: readonly Input[]) => ([
    unknown
] extends [
    Row
] ? Input : Row)[];
declare function invert<Row>(options: ChangeOptions<Row>): <Input extends Row>(rows: readonly Input[]) => Change<[
    unknown
] extends [
    Row
] ? Input : Row>[];
interface Entry<Row> {
    key: number;
    changes: readonly Change<Row>[];
}
interface EditHistory<Row = unknown> {
    readonly past: readonly Entry<Row>[];
    readonly future: readonly Entry<Row>[];
    readonly count: number;
}
interface Step$1<Row> {
    kind: "record" | "undo" | "redo";
    history: EditHistory<Row>;
    rows: Row[];
    changes: readonly Change<Row>[];
}
interface HistoryOptions<Row> {
    history: EditHistory<Row>;
    idField?: string;
}
declare const emptyHistory: EditHistory<never>;
declare function record<Row>(options: HistoryOptions<Row> & {
    changes: readonly Change<Row>[];
    maxSteps?: number;
}): (rows: readonly Row[]) => Step$1<Row>;
declare const undo: <Row>(options: HistoryOptions<Row>) => ((rows: readonly Row[]) => Step$1<Row>);
declare const redo: <Row>(options: HistoryOptions<Row>) => ((rows: readonly Row[]) => Step$1<Row>);
declare function renameIds(options: {
    ids: Iterable<readonly [
        from: unknown,
        to: unknown
    ]>;
    idField?: string;
}): <Named extends readonly Change[] | EditHistory>(changes: Named) => Named;
declare function parseClipboard(text: string): string[][];
declare function formatClipboard(cells: readonly (readonly unknown[])[]): string;
declare const compareDurations: (a: unknown, b: unknown) => number;
declare function retract<Row>(options: HistoryOptions<Row> & {
    step: Step$1<Row>;
}): EditHistory<Row>;
interface SavingOptions<Row> {
    columns?: readonly Column<Row>[];
    idField?: string;
}
interface Batch<Row> {
    key: unknown;
    changes: readonly Change<Row>[];
    overtaken: readonly Pick<Batch<Row>, "key" | "changes">[];
    saved?: readonly Row[];
}
interface Saving<Row> {
    readonly confirmed: readonly Row[];
    readonly pending: readonly Batch<Row>[];
    readonly loads: readonly {
        key: unknown;
        missed: readonly Change<Row>[];
    }[];
    readonly changed: ReadonlyMap<unknown, ReadonlySet<string>>;
}
type SavingEvent<Row> = {
    type: "submit";
    key: unknown;
    changes: readonly Change<Row>[];
} | {
    type: "accept";
    key: unknown;
    rows?: readonly Row[];
    ids?: readonly (readonly [
        from: unknown,
        to: unknown
    ])[];
} | {
    type: "reject";
    key: unknown;
} | {
    type: "load";
    key: unknown;
} | {
    type: "receive";
    key?: unknown;
    rows: readonly Row[];
    hasPending?: boolean;
} | {
    type: "dismiss";
};
declare const startSaving: <Row>(rows: readonly Row[]) => Saving<Row>;
declare function shownRows(options?: {
    idField?: string;
}): <Row>(saving: Saving<Row>) => Row[];
declare function cellStatus(options?: {
    idField?: string;
}): <Row>(saving: Saving<Row>) => (id: unknown, property: string) => "pending" | "changed" | undefined;
declare function savingReducer<Row>(options?: SavingOptions<Row>): (saving: Saving<Row>, event: SavingEvent<Row>) => Saving<Row>;
type index_d$a_CellOptions<Row> = CellOptions<Row>;
type index_d$a_CellRange = CellRange;
type index_d$a_Change<Row = unknown> = Change<Row>;
type index_d$a_ChangeOptions<Row> = ChangeOptions<Row>;
type index_d$a_Column<Row = unknown> = Column<Row>;
type index_d$a_ColumnType = ColumnType;
type index_d$a_EditHistory<Row = unknown> = EditHistory<Row>;
type index_d$a_Edits<Row> = Edits<Row>;
type index_d$a_FillOptions<Row> = FillOptions<Row>;
type index_d$a_FindOptions<Row> = FindOptions<Row>;
type index_d$a_FormatOptions<Row = unknown> = FormatOptions<Row>;
type index_d$a_Option = Option;
type index_d$a_Parsed<Value = unknown> = Parsed<Value>;
type index_d$a_PasteOptions<Row> = PasteOptions<Row>;
type index_d$a_Problem = Problem;
type index_d$a_Refusal = Refusal;
type index_d$a_ReplaceOptions<Row> = ReplaceOptions<Row>;
type index_d$a_Saving<Row> = Saving<Row>;
type index_d$a_SavingEvent<Row> = SavingEvent<Row>;
type index_d$a_SavingOptions<Row> = SavingOptions<Row>;
type index_d$a_ValueFormat = ValueFormat;
type index_d$a_ValueMessages = ValueMessages;
type index_d$a_ValueOptions<Row = unknown> = ValueOptions<Row>;
declare const index_d$a_apply: typeof apply;
declare const index_d$a_cellStatus: typeof cellStatus;
declare const index_d$a_clear: typeof clear;
declare const index_d$a_compareDurations: typeof compareDurations;
declare const index_d$a_copy: typeof copy;
declare const index_d$a_emptyHistory: typeof emptyHistory;
declare const index_d$a_fill: typeof fill;
declare const index_d$a_find: typeof find;
declare const index_d$a_formatClipboard: typeof formatClipboard;
declare const index_d$a_formatValue: typeof formatValue;
declare const index_d$a_invert: typeof invert;
declare const index_d$a_isEditable: typeof isEditable;
declare const index_d$a_parseClipboard: typeof parseClipboard;
declare const index_d$a_parseValue: typeof parseValue;
declare const index_d$a_paste: typeof paste;
declare const index_d$a_record: typeof record;
declare const index_d$a_redo: typeof redo;
declare const index_d$a_renameIds: typeof renameIds;
declare const index_d$a_replace: typeof replace;
declare const index_d$a_retract: typeof retract;
declare const index_d$a_savingReducer: typeof savingReducer;
declare const index_d$a_shownRows: typeof shownRows;
declare const index_d$a_startSaving: typeof startSaving;
declare const index_d$a_undo: typeof undo;
declare const index_d$a_validateValue: typeof validateValue;
declare namespace index_d$a {
    export { index_d$a_apply as apply, index_d$a_cellStatus as cellStatus, index_d$a_clear as clear, index_d$a_compareDurations as compareDurations, index_d$a_copy as copy, index_d$a_emptyHistory as emptyHistory, index_d$a_fill as fill, index_d$a_find as find, index_d$a_formatClipboard as formatClipboard, index_d$a_formatValue as formatValue, index_d$a_invert as invert, index_d$a_isEditable as isEditable, index_d$a_parseClipboard as parseClipboard, index_d$a_parseValue as parseValue, index_d$a_paste as paste, index_d$a_record as record, index_d$a_redo as redo, index_d$a_renameIds as renameIds, index_d$a_replace as replace, index_d$a_retract as retract, index_d$a_savingReducer as savingReducer, index_d$a_shownRows as shownRows, index_d$a_startSaving as startSaving, index_d$a_undo as undo, index_d$a_validateValue as validateValue };
    export type { index_d$a_CellOptions as CellOptions, index_d$a_CellRange as CellRange, index_d$a_Change as Change, index_d$a_ChangeOptions as ChangeOptions, index_d$a_Column as Column, index_d$a_ColumnType as ColumnType, index_d$a_EditHistory as EditHistory, index_d$a_Edits as Edits, index_d$a_FillOptions as FillOptions, index_d$a_FindOptions as FindOptions, index_d$a_FormatOptions as FormatOptions, index_d$a_Option as Option, index_d$a_Parsed as Parsed, index_d$a_PasteOptions as PasteOptions, index_d$a_Problem as Problem, index_d$a_Refusal as Refusal, index_d$a_ReplaceOptions as ReplaceOptions, index_d$a_Saving as Saving, index_d$a_SavingEvent as SavingEvent, index_d$a_SavingOptions as SavingOptions, Step$1 as Step, index_d$a_ValueFormat as ValueFormat, index_d$a_ValueMessages as ValueMessages, index_d$a_ValueOptions as ValueOptions };
}
interface FilterControlProps$1<Row> {
    property: NoInfer<PropertyOf<Row>>;
    label: ReactNode;
    where: Where<Row>;
    onChange(where: Where<Row>): void;
    className?: string;
}
interface BooleanFilterProps<Row> extends FilterControlProps$1<Row> {
    i18n?: {
        any?: string;
        yes?: string;
        no?: string;
    };
}
declare function BooleanFilter<Row>(props: BooleanFilterProps<Row>): ReactElement;
interface Choice {
    value: unknown;
    label?: ReactNode;
    count?: number;
}
interface ChoiceFilterProps<Row> extends FilterControlProps$1<Row> {
    options: readonly Choice[];
    locale?: string;
}
declare function ChoiceFilter<Row>(props: ChoiceFilterProps<Row>): ReactElement;
interface RangeLabels {
    from?: ReactNode;
    to?: ReactNode;
}
interface DateRangeFilterProps<Row> extends FilterControlProps$1<Row> {
    i18n?: RangeLabels;
}
declare function DateRangeFilter<Row>(props: DateRangeFilterProps<Row>): ReactElement;
interface NumberRangeFilterProps<Row> extends FilterControlProps$1<Row> {
    range?: {
        min: unknown;
        max: unknown;
    };
    i18n?: RangeLabels;
}
declare function NumberRangeFilter<Row>(props: NumberRangeFilterProps<Row>): ReactElement;
interface TextFilterProps<Row> extends FilterControlProps$1<Row> {
    placeholder?: string;
}
declare function TextFilter<Row>(props: TextFilterProps<Row>): ReactElement;
interface FacetOptions<Row> {
    property: NoInfer<PropertyOf<Row>>;
}
interface Facet {
    value: unknown;
    count: number;
}
declare function facets<Row>(options: FacetOptions<Row>): (rows: readonly Row[]) => Facet[];
declare function facetRange<Row>(options: FacetOptions<Row>): (rows: readonly Row[]) => {
    min: unknown;
    max: unknown;
} | undefined;
interface FilterOptions<Row> extends CacheOptions {
    where?: Where<Row> | null;
}
declare function filter<Row>(options: FilterOptions<Row>): AnyRowTransform<Row>;
type rows_d_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type rows_d_Facet = Facet;
type rows_d_FacetOptions<Row> = FacetOptions<Row>;
type rows_d_FilterOptions<Row> = FilterOptions<Row>;
type rows_d_Operators = Operators;
type rows_d_RowCache = RowCache;
type rows_d_Where<Row = unknown> = Where<Row>;
declare const rows_d_createCache: typeof createCache;
declare const rows_d_facetRange: typeof facetRange;
declare const rows_d_facets: typeof facets;
declare const rows_d_filter: typeof filter;
declare namespace rows_d {
    export { rows_d_createCache as createCache, rows_d_facetRange as facetRange, rows_d_facets as facets, rows_d_filter as filter };
    export type { rows_d_AnyRowTransform as AnyRowTransform, rows_d_Facet as Facet, rows_d_FacetOptions as FacetOptions, rows_d_FilterOptions as FilterOptions, rows_d_Operators as Operators, rows_d_RowCache as RowCache, rows_d_Where as Where };
}
type index_d$9_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
declare const index_d$9_BooleanFilter: typeof BooleanFilter;
type index_d$9_BooleanFilterProps<Row> = BooleanFilterProps<Row>;
declare const index_d$9_ChoiceFilter: typeof ChoiceFilter;
type index_d$9_ChoiceFilterProps<Row> = ChoiceFilterProps<Row>;
declare const index_d$9_DateRangeFilter: typeof DateRangeFilter;
type index_d$9_DateRangeFilterProps<Row> = DateRangeFilterProps<Row>;
type index_d$9_Facet = Facet;
type index_d$9_FacetOptions<Row> = FacetOptions<Row>;
type index_d$9_FilterOptions<Row> = FilterOptions<Row>;
declare const index_d$9_NumberRangeFilter: typeof NumberRangeFilter;
type index_d$9_NumberRangeFilterProps<Row> = NumberRangeFilterProps<Row>;
type index_d$9_Operators = Operators;
type index_d$9_RowCache = RowCache;
declare const index_d$9_TextFilter: typeof TextFilter;
type index_d$9_TextFilterProps<Row> = TextFilterProps<Row>;
type index_d$9_Where<Row = unknown> = Where<Row>;
declare const index_d$9_createCache: typeof createCache;
declare const index_d$9_facetRange: typeof facetRange;
declare const index_d$9_facets: typeof facets;
declare const index_d$9_filter: typeof filter;
declare namespace index_d$9 {
    export { index_d$9_BooleanFilter as BooleanFilter, index_d$9_ChoiceFilter as ChoiceFilter, index_d$9_DateRangeFilter as DateRangeFilter, index_d$9_NumberRangeFilter as NumberRangeFilter, index_d$9_TextFilter as TextFilter, index_d$9_createCache as createCache, index_d$9_facetRange as facetRange, index_d$9_facets as facets, index_d$9_filter as filter };
    export type { index_d$9_AnyRowTransform as AnyRowTransform, index_d$9_BooleanFilterProps as BooleanFilterProps, index_d$9_ChoiceFilterProps as ChoiceFilterProps, index_d$9_DateRangeFilterProps as DateRangeFilterProps, index_d$9_Facet as Facet, index_d$9_FacetOptions as FacetOptions, FilterControlProps$1 as FilterControlProps, index_d$9_FilterOptions as FilterOptions, index_d$9_NumberRangeFilterProps as NumberRangeFilterProps, index_d$9_Operators as Operators, index_d$9_RowCache as RowCache, index_d$9_TextFilterProps as TextFilterProps, index_d$9_Where as Where };
}
type Aggregates<Row = unknown> = {
    readonly [Property in PropertyOf<Row>]?: AggregateName | AggregateFunction<Row>;
};
type ValueOf<Row> = {
    read(row: Row): unknown;
}["read"];
type GroupBy<Row> = PropertyOf<Row> | ValueOf<Row> | {
    property: string;
    value: ValueOf<Row>;
};
interface GroupOptions<Row> extends TreeOptions, CacheOptions {
    by: readonly NoInfer<GroupBy<Row>>[];
    aggregates?: NoInfer<Aggregates<Row>>;
    expanded?: boolean | Iterable<unknown> | ((id: string) => boolean);
}
type Grouped<Row> = (Row & {
    parent?: string;
}) | (GroupRow & Record<string, unknown>);
interface GroupTransform<Row> {
    <Input extends Row>(rows: readonly Input[]): Grouped<Input>[];
    (rows: readonly Row[]): Grouped<Row>[];
}
declare function group<Row>(options: GroupOptions<Row>): GroupTransform<Row>;
interface TotalsOptions<Row> extends CacheOptions {
    aggregates: NoInfer<Aggregates<Row>>;
}
declare function totals<Row>(options: TotalsOptions<Row>): (rows: readonly Row[]) => Record<string, unknown>;
type index_d$8_AggregateFunction<Row> = AggregateFunction<Row>;
type index_d$8_AggregateName = AggregateName;
type index_d$8_Aggregates<Row = unknown> = Aggregates<Row>;
type index_d$8_GroupBy<Row> = GroupBy<Row>;
type index_d$8_GroupInfo = GroupInfo;
type index_d$8_GroupOptions<Row> = GroupOptions<Row>;
type index_d$8_GroupRow = GroupRow;
type index_d$8_GroupTransform<Row> = GroupTransform<Row>;
type index_d$8_Grouped<Row> = Grouped<Row>;
type index_d$8_RowCache = RowCache;
type index_d$8_TotalsOptions<Row> = TotalsOptions<Row>;
declare const index_d$8_createCache: typeof createCache;
declare const index_d$8_group: typeof group;
declare const index_d$8_isGroupRow: typeof isGroupRow;
declare const index_d$8_totals: typeof totals;
declare namespace index_d$8 {
    export { index_d$8_createCache as createCache, index_d$8_group as group, index_d$8_isGroupRow as isGroupRow, index_d$8_totals as totals };
    export type { index_d$8_AggregateFunction as AggregateFunction, index_d$8_AggregateName as AggregateName, index_d$8_Aggregates as Aggregates, index_d$8_GroupBy as GroupBy, index_d$8_GroupInfo as GroupInfo, index_d$8_GroupOptions as GroupOptions, index_d$8_GroupRow as GroupRow, index_d$8_GroupTransform as GroupTransform, index_d$8_Grouped as Grouped, index_d$8_RowCache as RowCache, index_d$8_TotalsOptions as TotalsOptions };
}
interface PaginationLabels {
    pagination: string;
    first: string;
    previous: string;
    next: string;
    last: string;
    perPage: string;
    all: string;
    empty: string;
    page(number: string): string;
    range(from: string, to: string, total: string | undefined): string;
}
type Step = "first" | "previous" | "next" | "last";
interface PaginationProps extends PageOptions, Omit<HTMLAttributes<HTMLElement>, "onChange"> {
    total?: number;
    hasNext?: boolean;
    onChange(next: PageOptions): void;
    perPageOptions?: readonly number[];
    siblings?: number;
    locale?: string;
    i18n?: Partial<PaginationLabels>;
    icons?: Partial<Record<Step, ReactNode>>;
}
declare function Pagination({ page: wantedPage, perPage, total, hasNext, onChange, perPageOptions, siblings, locale, i18n, icons, className, ...props }: PaginationProps): ReactElement;
type index_d$7_AnyRowTransform<Row = unknown, Added = unknown> = AnyRowTransform<Row, Added>;
type index_d$7_PageInfo = PageInfo;
type index_d$7_PageOptions = PageOptions;
declare const index_d$7_Pagination: typeof Pagination;
type index_d$7_PaginationLabels = PaginationLabels;
type index_d$7_PaginationProps = PaginationProps;
type index_d$7_ResizePageOptions = ResizePageOptions;
declare const index_d$7_countRoots: typeof countRoots;
declare const index_d$7_pageInfo: typeof pageInfo;
declare const index_d$7_paginate: typeof paginate;
declare const index_d$7_paginateTree: typeof paginateTree;
declare const index_d$7_resizePage: typeof resizePage;
declare namespace index_d$7 {
    export { index_d$7_Pagination as Pagination, index_d$7_countRoots as countRoots, index_d$7_pageInfo as pageInfo, index_d$7_paginate as paginate, index_d$7_paginateTree as paginateTree, index_d$7_resizePage as resizePage };
    export type { index_d$7_AnyRowTransform as AnyRowTransform, index_d$7_PageInfo as PageInfo, index_d$7_PageOptions as PageOptions, index_d$7_PaginationLabels as PaginationLabels, index_d$7_PaginationProps as PaginationProps, index_d$7_ResizePageOptions as ResizePageOptions };
}
type Variants = Record<string, true | object>;
type Flat<Shape> = {
    [Key in keyof Shape]: Shape[Key];
} & {};
type Variant<Name, Data, Tag extends string> = Flat<Record<Tag, Name> & (Data extends true ? unknown : Data)>;
type Union<Of, Tag extends string> = {
    [Name in keyof Of]: Variant<Name, Of[Name], Tag>;
}[keyof Of];
type Tagged<Tag extends string> = Record<Tag, string>;
type Only<Value, Names, Tag extends string> = Extract<Value, Record<Tag, Names>>;
type DataOf<Value, Tag extends string> = keyof Omit<Value, Tag> extends never ? true : Flat<Omit<Value, Tag>>;
type Makers<Of> = {
    [Name in keyof Of]?: (...args: never[]) => Of[Name] extends true ? unknown : Of[Name];
};
type Arguments<Data> = Data extends true ? [
] : object extends Data ? [
    data?: Data
] : [
    data: Data
];
type Constructors<Of, Custom, Tag extends string> = {
    [Name in keyof Of]-?: (...args: Custom extends Record<Name, (...args: infer Own) => unknown> ? Own : Arguments<Of[Name]>) => Variant<Name, Of[Name], Tag>;
};
type Case<Value> = ((value: Value) => unknown) | (object & {
    call?: never;
}) | {
    readonly [key: string]: unknown;
    call?: never;
} | string | number | bigint | boolean | symbol | null | undefined;
type Cases<Value extends Tagged<Tag>, Tag extends string> = {
    [Name in Value[Tag]]: Case<Only<Value, Name, Tag>>;
};
type Matcher<Value extends Tagged<Tag>, Tag extends string> = (Cases<Value, Tag> & {
    _?: Case<Value>;
}) | (Partial<Cases<Value, Tag>> & {
    _: Case<Value>;
});
type Outcome<Chosen> = Chosen extends (value: never) => infer Result ? Result : Chosen;
type FieldPath<Value, Tag extends string> = Value extends Tagged<Tag> ? `${Value[Tag]}.${Exclude<keyof Value, Tag> & string}` : never;
type FieldAt<Value, Path, Tag extends string> = Value extends Tagged<Tag> ? Path extends `${Value[Tag]}.${infer Field extends keyof Value & string}` ? Value[Field] : undefined : never;
interface Tools<Tag extends string> {
    define<Of extends {
        [Name in keyof Of]: true | object;
    }, Custom extends Makers<Of> = Record<never, never>>(variants: Of, makers?: Custom): Constructors<Of, Custom, Tag>;
    match<Value extends Tagged<Tag>, Name extends Value[Tag]>(value: Value | null | undefined, names: Name | readonly Name[]): value is Only<Value, Name, Tag>;
    switch<Value extends Tagged<Tag>, Given extends Matcher<Value, Tag>>(value: Value, cases: Given & Record<Exclude<keyof Given, Value[Tag] | "_">, never>): Outcome<Given[keyof Given]>;
    value<const Name extends string, Data extends object | true = true>(name: Name, data?: Data): Variant<Name, NoInfer<Data>, Tag>;
    unwrap<Value extends Tagged<Tag>, Path extends FieldPath<Value, Tag>>(value: Value, path: Path): FieldAt<Value, Path, Tag>;
}
declare function on<const Tag extends string>(tag: Tag): Tools<Tag>;
type ADT<Of extends {
    [Name in keyof Of]: true | object;
}, Tag extends string = "$type"> = Union<Of, Tag>;
declare namespace ADT {
    type define<Made extends Record<keyof Made, (...args: never[]) => unknown>> = ReturnType<Made[keyof Made]>;
    type Root<Value extends Tagged<Tag>, Tag extends string = "$type"> = {
        [One in Value as One[Tag]]: DataOf<One, Tag>;
    };
    type Keys<Value extends Tagged<Tag>, Tag extends string = "$type"> = Value[Tag];
    type Pick<Value extends Tagged<Tag>, Names extends Value[Tag], Tag extends string = "$type"> = Only<Value, Names, Tag>;
    type Omit<Value extends Tagged<Tag>, Names extends Value[Tag], Tag extends string = "$type"> = Exclude<Value, Record<Tag, Names>>;
    type Extend<Value extends Tagged<Tag>, More extends Variants, Tag extends string = "$type"> = Exclude<Value, Record<Tag, keyof More>> | Union<More, Tag>;
    type Merge<Values extends Tagged<Tag>, Tag extends string = "$type"> = Union<Root<Values, Tag>, Tag>;
}
declare const ADT: Tools<"$type"> & {
    on: typeof on;
};
declare const index_d$6_ADT: typeof ADT;
type index_d$6_Tools<Tag extends string> = Tools<Tag>;
declare namespace index_d$6 {
    export { index_d$6_ADT as ADT };
    export type { index_d$6_Tools as Tools };
}
interface ArrangeColumnsOptions {
    order?: readonly string[];
    widths?: Readonly<Record<string, number>>;
    visibility?: Readonly<Record<string, boolean>>;
}
declare function arrangeColumns(arrangement?: ArrangeColumnsOptions): <Row>(columns: readonly Column<Row>[]) => Column<Row>[];
interface ColgroupProps<Row> {
    columns: readonly Column<Row>[];
}
declare function Colgroup<Row>({ columns }: ColgroupProps<Row>): ReactElement;
interface ColumnToggle<Row> {
    column: Column<Row>;
    columnIndex: number;
    id: string | undefined;
    visible: boolean;
}
interface VisibilityTogglesProps<Row> extends HTMLAttributes<HTMLDivElement> {
    columns: readonly Column<Row>[];
    onToggleColumn(toggle: ColumnToggle<Row>): void;
}
declare function VisibilityToggles<Row>({ columns, onToggleColumn, className, ...props }: VisibilityTogglesProps<Row>): ReactElement;
declare function layoutColumns(): <Row>(columns: readonly Column<Row>[]) => Column<Row>[];
interface OrderAfterMoveOptions<Row> {
    columns: readonly Column<Row>[];
    sourceId: string;
    targetId: string;
    place?: "before" | "after";
}
declare function orderAfterMove<Row>(options: OrderAfterMoveOptions<Row>): string[];
interface ResizableOptions {
    onResize(widths: Record<string, number>): void;
    minWidth?: number;
    maxWidth?: number;
    tabIndex?: number;
    i18n?: {
        resize?(columnName: string): string;
    };
}
declare function resizable(options: ResizableOptions): <Row>(label: unknown, extra: {
    column: Column<Row>;
}) => ReactNode;
declare function revealCell(part: Element): void;
type index_d$5_ArrangeColumnsOptions = ArrangeColumnsOptions;
declare const index_d$5_Colgroup: typeof Colgroup;
type index_d$5_ColgroupProps<Row> = ColgroupProps<Row>;
type index_d$5_Column<Row = unknown> = Column<Row>;
type index_d$5_ColumnExtra<Row = unknown> = ColumnExtra<Row>;
type index_d$5_ColumnToggle<Row> = ColumnToggle<Row>;
type index_d$5_OrderAfterMoveOptions<Row> = OrderAfterMoveOptions<Row>;
type index_d$5_ResizableOptions = ResizableOptions;
declare const index_d$5_VisibilityToggles: typeof VisibilityToggles;
type index_d$5_VisibilityTogglesProps<Row> = VisibilityTogglesProps<Row>;
declare const index_d$5_arrangeColumns: typeof arrangeColumns;
declare const index_d$5_layoutColumns: typeof layoutColumns;
declare const index_d$5_orderAfterMove: typeof orderAfterMove;
declare const index_d$5_resizable: typeof resizable;
declare const index_d$5_revealCell: typeof revealCell;
declare namespace index_d$5 {
    export { index_d$5_Colgroup as Colgroup, index_d$5_VisibilityToggles as VisibilityToggles, index_d$5_arrangeColumns as arrangeColumns, index_d$5_layoutColumns as layoutColumns, index_d$5_orderAfterMove as orderAfterMove, index_d$5_resizable as resizable, index_d$5_revealCell as revealCell };
    export type { index_d$5_ArrangeColumnsOptions as ArrangeColumnsOptions, index_d$5_ColgroupProps as ColgroupProps, index_d$5_Column as Column, index_d$5_ColumnExtra as ColumnExtra, index_d$5_ColumnToggle as ColumnToggle, index_d$5_OrderAfterMoveOptions as OrderAfterMoveOptions, index_d$5_ResizableOptions as ResizableOptions, index_d$5_VisibilityTogglesProps as VisibilityTogglesProps };
}
interface GridLabels {
    grid: string;
    instructions: string;
    search: string;
    filter(column: string): string;
    filterHint: string;
    filterHelp: string;
    any: string;
    yes: string;
    no: string;
    groupBy: string;
    noGrouping: string;
    total: string;
    rowNumber: string;
    details: string;
    undo: string;
    redo: string;
    cut: string;
    copy: string;
    paste: string;
    clearCells: string;
    addRow: string;
    insertAbove: string;
    insertBelow: string;
    removeRows: string;
    filterByValue: string;
    clearFilters: string;
    sortAgain: string;
    menu: string;
    ctrl: string;
    deleteKey: string;
    findAndReplace: string;
    find: string;
    replaceWith: string;
    findNext: string;
    replace: string;
    replaceAll: string;
    matchCase: string;
    wholeCell: string;
    regex: string;
    inSelection: string;
    notFound: string;
    badPattern: string;
    replaced(count: string, number: number): string;
    columns: string;
    resetColumns: string;
    exportCsv: string;
    close: string;
    loading: string;
    empty: string;
    noMatches: string;
    loadFailed(cause: string): string;
    retry: string;
    rowCount(count: string, number: number): string;
    selectedCount(count: string, number: number): string;
    count: string;
    sum: string;
    mean: string;
    saving: string;
    saved: string;
    saveFailed(cause: string): string;
    changedByServer: string;
    refused(count: string, number: number): string;
    place(row: string, column: string): string;
    tooManyCells: string;
    tooManyRows: string;
    draftLost: string;
    selectionMoved: string;
    clipboardBlocked: string;
    pagination?: PaginationProps["i18n"];
    editors?: TypedOptions["i18n"];
    table?: TableLabels;
}
type GridTheme = "light" | "dark" | "contrast" | "ledger" | "sheet" | "paper" | "violet" | "midnight";
interface FilterControlProps {
    property: string;
    label: string;
    where: Where;
    onChange(where: Where): void;
}
interface GridColumn<Row = unknown> extends Column<Row> {
    children?: readonly GridColumn<Row>[];
    align?: "start" | "center" | "end";
    wrap?: boolean;
    title?: string;
    placeholder?: string;
    editor?: JSXElementConstructor<never>;
    filter?: ComponentType<FilterControlProps>;
    groupable?: boolean;
}
interface Meta {
    className?: string;
    style?: CSSProperties;
    title?: string;
    disabled?: boolean;
}
interface CellProblem {
    id: unknown;
    property: string;
    message: string;
    severity?: "error" | "warning";
}
interface SaveResult<Row> {
    rows?: readonly Row[];
    problems?: readonly CellProblem[];
}
interface GridSelection<Row> {
    range: CellRange;
    readonly rows: Row[];
    columns: GridColumn<Row>[];
}
interface MenuItem {
    label: string;
    onSelect(): void;
    shortcut?: string;
    disabled?: boolean;
}
type Save<Row> = (rows: Row[], changes: readonly Change<Row>[]) => unknown;
type TableOptions<Row> = Omit<UseTableOptions<Row>, "columns" | "i18n" | "resizable" | "movable" | "highlight" | "transforms">;
interface GridProps<Row> extends TableOptions<Row> {
    columns: readonly GridColumn<NoInfer<Row>>[];
    perPage?: number;
    caption?: string;
    toolbar?: boolean;
    filters?: boolean;
    groupable?: boolean;
    rowNumbers?: boolean;
    renderDetail?(row: NoInfer<Row>): ReactNode;
    rowMeta?(row: NoInfer<Row>): Meta | undefined;
    cellMeta?(row: NoInfer<Row>, property: string): Meta | undefined;
    onRowsChange?(rows: NoInfer<Row>[]): void;
    onCreateRows?: Save<NoInfer<Row>>;
    onUpdateRows?: Save<NoInfer<Row>>;
    onDeleteRows?: Save<NoInfer<Row>>;
    createRow?(): Partial<NoInfer<Row>>;
    editOn?: "click" | "secondClick";
    onSelectionChange?(selection: GridSelection<NoInfer<Row>>): void;
    menuItems?(selection: GridSelection<NoInfer<Row>>): readonly (MenuItem | "-")[];
    isLoading?: boolean;
    error?: ReactNode;
    status?: ReactNode;
    i18n?: Partial<GridLabels>;
    theme?: GridTheme;
    dir?: "ltr" | "rtl";
    className?: string;
    style?: CSSProperties;
}
declare function Grid<Item>(props: GridProps<Item>): ReactElement;
type index_d$4_CellProblem = CellProblem;
type index_d$4_CellRange = CellRange;
type index_d$4_Change<Row = unknown> = Change<Row>;
type index_d$4_EditorProps<Value = unknown> = EditorProps<Value>;
type index_d$4_FilterControlProps = FilterControlProps;
declare const index_d$4_Grid: typeof Grid;
type index_d$4_GridColumn<Row = unknown> = GridColumn<Row>;
type index_d$4_GridLabels = GridLabels;
type index_d$4_GridProps<Row> = GridProps<Row>;
type index_d$4_GridSelection<Row> = GridSelection<Row>;
type index_d$4_GridTheme = GridTheme;
type index_d$4_MenuItem = MenuItem;
type index_d$4_Meta = Meta;
type index_d$4_RowSource<Row> = RowSource<Row>;
type index_d$4_SaveResult<Row> = SaveResult<Row>;
type index_d$4_TableState = TableState;
type index_d$4_Where<Row = unknown> = Where<Row>;
declare const index_d$4_localStore: typeof localStore;
declare const index_d$4_urlStore: typeof urlStore;
declare namespace index_d$4 {
    export { index_d$4_Grid as Grid, index_d$4_localStore as localStore, index_d$4_urlStore as urlStore };
    export type { index_d$4_CellProblem as CellProblem, index_d$4_CellRange as CellRange, index_d$4_Change as Change, index_d$4_EditorProps as EditorProps, index_d$4_FilterControlProps as FilterControlProps, index_d$4_GridColumn as GridColumn, index_d$4_GridLabels as GridLabels, index_d$4_GridProps as GridProps, index_d$4_GridSelection as GridSelection, index_d$4_GridTheme as GridTheme, index_d$4_MenuItem as MenuItem, index_d$4_Meta as Meta, index_d$4_RowSource as RowSource, index_d$4_SaveResult as SaveResult, index_d$4_TableState as TableState, index_d$4_Where as Where };
}
type Align = "start" | "center" | "end" | "nearest";
interface BodyProps<Row> extends BodyProps$1<Row> {
    rowHeight?: number;
    estimatedRowHeight?: number;
    overscan?: number;
    initialRows?: number;
    onEndReached?(): void;
    endThreshold?: number;
    total?: number;
}
interface BodyHandle extends SectionHandle {
    scrollToRow(index: number, options?: {
        align?: Align;
    }): void;
}
declare const Body: <Row>(props: BodyProps<Row> & RefAttributes<BodyHandle>) => ReactElement;
declare const index_d$3_Body: typeof Body;
type index_d$3_BodyHandle = BodyHandle;
type index_d$3_BodyProps<Row> = BodyProps<Row>;
declare namespace index_d$3 {
    export { index_d$3_Body as Body };
    export type { index_d$3_BodyHandle as BodyHandle, index_d$3_BodyProps as BodyProps };
}
interface ArraySourceOptions<Row> {
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    locale?: string;
}
declare function arraySource<Row>(options: ArraySourceOptions<Row>): RowSource<Row>;
interface HttpHandlerOptions<Row> {
    source: RowSource<Row>;
    columns: readonly Column<Row>[];
    limits?: QueryLimits;
    onError?(error: unknown, request: Request): void;
}
declare function httpHandler<Row>(options: HttpHandlerOptions<Row>): (request: Request) => Promise<Response>;
interface HttpSourceOptions {
    url: string | URL;
    fetch?(url: string, init: RequestInit): Promise<Response>;
}
declare function httpSource<Row>(options: HttpSourceOptions): RowSource<Row>;
declare function queryToParams(query: RowQuery): URLSearchParams;
declare function queryFromParams(params: URLSearchParams | string): RowQuery;
interface Port {
    postMessage(message: unknown): void;
    addEventListener(type: string, listener: (event: Event) => void): void;
    removeEventListener(type: string, listener: (event: Event) => void): void;
    start?(): void;
}
interface ServeSourceOptions<Row> {
    source: RowSource<Row> | PromiseLike<RowSource<Row>>;
    port?: Port;
}
declare function serveSource<Row>(options: ServeSourceOptions<Row>): () => void;
interface WorkerSourceOptions {
    worker: Port;
}
declare function workerSource<Row>(options: WorkerSourceOptions): RowSource<Row>;
type index_d$2_ArraySourceOptions<Row> = ArraySourceOptions<Row>;
type index_d$2_Column<Row = unknown> = Column<Row>;
type index_d$2_HttpHandlerOptions<Row> = HttpHandlerOptions<Row>;
type index_d$2_HttpSourceOptions = HttpSourceOptions;
type index_d$2_Port = Port;
type index_d$2_QueryLimits = QueryLimits;
type index_d$2_RowPage<Row> = RowPage<Row>;
type index_d$2_RowQuery = RowQuery;
type index_d$2_RowSource<Row> = RowSource<Row>;
type index_d$2_ServeSourceOptions<Row> = ServeSourceOptions<Row>;
type index_d$2_SortKey = SortKey;
type index_d$2_Where<Row = unknown> = Where<Row>;
type index_d$2_WorkerSourceOptions = WorkerSourceOptions;
declare const index_d$2_arraySource: typeof arraySource;
declare const index_d$2_httpHandler: typeof httpHandler;
declare const index_d$2_httpSource: typeof httpSource;
declare const index_d$2_queryFromParams: typeof queryFromParams;
declare const index_d$2_queryToParams: typeof queryToParams;
declare const index_d$2_serveSource: typeof serveSource;
declare const index_d$2_workerSource: typeof workerSource;
declare namespace index_d$2 {
    export { index_d$2_arraySource as arraySource, index_d$2_httpHandler as httpHandler, index_d$2_httpSource as httpSource, index_d$2_queryFromParams as queryFromParams, index_d$2_queryToParams as queryToParams, index_d$2_serveSource as serveSource, index_d$2_workerSource as workerSource };
    export type { index_d$2_ArraySourceOptions as ArraySourceOptions, index_d$2_Column as Column, index_d$2_HttpHandlerOptions as HttpHandlerOptions, index_d$2_HttpSourceOptions as HttpSourceOptions, index_d$2_Port as Port, index_d$2_QueryLimits as QueryLimits, index_d$2_RowPage as RowPage, index_d$2_RowQuery as RowQuery, index_d$2_RowSource as RowSource, index_d$2_ServeSourceOptions as ServeSourceOptions, index_d$2_SortKey as SortKey, index_d$2_Where as Where, index_d$2_WorkerSourceOptions as WorkerSourceOptions };
}
interface Place {
    id: number;
    name: string;
    note: string | null;
    size: number | null;
    open: boolean;
    due: string | null;
}
declare const columns: Column<Place>[];
declare const rows: Place[];
interface Check {
    name: string;
    run(source: RowSource<Place>): Promise<void>;
}
declare const checks: Check[];
type conformance_d_Check = Check;
type conformance_d_Column<Row = unknown> = Column<Row>;
type conformance_d_Place = Place;
type conformance_d_RowSource<Row> = RowSource<Row>;
declare const conformance_d_checks: typeof checks;
declare const conformance_d_columns: typeof columns;
declare const conformance_d_rows: typeof rows;
declare namespace conformance_d {
    export { conformance_d_checks as checks, conformance_d_columns as columns, conformance_d_rows as rows };
    export type { conformance_d_Check as Check, conformance_d_Column as Column, conformance_d_Place as Place, conformance_d_RowSource as RowSource };
}
type Database = Kysely<any>;
interface SqlTableOptions<Row> {
    db: Database;
    table: string;
    columns: readonly Column<Row>[];
    idField?: string;
    where?: Where;
    versionField?: string;
}
interface SqlSaverOptions<Row> extends SqlTableOptions<Row> {
    maxChanges?: number;
}
interface Saved<Row> {
    rows: Row[];
    ids: [
        from: unknown,
        to: unknown
    ][];
}
type SqlSaver<Row> = (changes: readonly Change<Partial<Row>>[], context?: {
    seen?: readonly Partial<Row>[];
}) => Promise<Saved<Row>>;
declare function sqlSaver<Row = Fields>(options: SqlSaverOptions<Row>): SqlSaver<Row>;
interface TextOrder {
    collation?: string;
    sortFunction?: string;
}
interface SqlSourceOptions<Row> extends SqlTableOptions<Row>, TextOrder {
    count?: boolean;
    foldFunction?: string;
}
declare function sqlSource<Row = Fields>(options: SqlSourceOptions<Row>): RowSource<Row>;
declare function collationKey(value: unknown): unknown;
type index_d$1_Change<Row = unknown> = Change<Row>;
type index_d$1_Column<Row = unknown> = Column<Row>;
type index_d$1_RowPage<Row> = RowPage<Row>;
type index_d$1_RowQuery = RowQuery;
type index_d$1_RowSource<Row> = RowSource<Row>;
type index_d$1_Saved<Row> = Saved<Row>;
type index_d$1_SqlSaver<Row> = SqlSaver<Row>;
type index_d$1_SqlSaverOptions<Row> = SqlSaverOptions<Row>;
type index_d$1_SqlSourceOptions<Row> = SqlSourceOptions<Row>;
type index_d$1_SqlTableOptions<Row> = SqlTableOptions<Row>;
type index_d$1_Where<Row = unknown> = Where<Row>;
declare const index_d$1_collationKey: typeof collationKey;
declare const index_d$1_foldAccents: typeof foldAccents;
declare const index_d$1_sqlSaver: typeof sqlSaver;
declare const index_d$1_sqlSource: typeof sqlSource;
declare namespace index_d$1 {
    export { index_d$1_collationKey as collationKey, index_d$1_foldAccents as foldAccents, index_d$1_sqlSaver as sqlSaver, index_d$1_sqlSource as sqlSource };
    export type { index_d$1_Change as Change, index_d$1_Column as Column, index_d$1_RowPage as RowPage, index_d$1_RowQuery as RowQuery, index_d$1_RowSource as RowSource, index_d$1_Saved as Saved, index_d$1_SqlSaver as SqlSaver, index_d$1_SqlSaverOptions as SqlSaverOptions, index_d$1_SqlSourceOptions as SqlSourceOptions, index_d$1_SqlTableOptions as SqlTableOptions, index_d$1_Where as Where };
}
type Language = "arabic" | "armenian" | "bulgarian" | "danish" | "dutch" | "english" | "finnish" | "french" | "german" | "greek" | "hungarian" | "indonesian" | "irish" | "italian" | "lithuanian" | "nepali" | "norwegian" | "portuguese" | "romanian" | "russian" | "serbian" | "spanish" | "swedish" | "tamil" | "turkish" | "ukrainian";
interface FetchedFile {
    url: string;
    bytes: number;
    milliseconds: number;
}
interface StoreOptions {
    baseUrl: string | URL;
    fetch?(url: string, init?: RequestInit): Promise<Response>;
    maxCacheBytes?: number;
    onFetch?(file: FetchedFile): void;
}
interface Cursor<Row> {
    next(): Promise<Row[]>;
    hasNext(): Promise<boolean>;
    finish(): void;
}
interface OpenIndexOptions<Row> extends StoreOptions {
    columns?: readonly Column<Row>[];
    scan?: boolean;
}
interface IndexQuery {
    readonly [field: string]: Condition | readonly IndexQuery[] | undefined;
}
type IndexSort = Readonly<Record<string, 1 | -1>>;
type Find<Result> = (query?: IndexQuery, sort?: IndexSort, skip?: number, limit?: number) => Result;
interface StaticIndex<Row> {
    find: Find<Promise<Row[]>>;
    cursor: Find<Cursor<Row>>;
    source: RowSource<Row>;
}
declare function openIndex<Row = Fields>(options: OpenIndexOptions<Row>): Promise<StaticIndex<Row>>;
type index_d_Column<Row = unknown> = Column<Row>;
type index_d_Cursor<Row> = Cursor<Row>;
type index_d_FetchedFile = FetchedFile;
type index_d_IndexQuery = IndexQuery;
type index_d_IndexSort = IndexSort;
type index_d_OpenIndexOptions<Row> = OpenIndexOptions<Row>;
type index_d_RowPage<Row> = RowPage<Row>;
type index_d_RowQuery = RowQuery;
type index_d_RowSource<Row> = RowSource<Row>;
type index_d_StaticIndex<Row> = StaticIndex<Row>;
type index_d_Where<Row = unknown> = Where<Row>;
declare const index_d_openIndex: typeof openIndex;
declare namespace index_d {
    export { index_d_openIndex as openIndex };
    export type { index_d_Column as Column, index_d_Cursor as Cursor, index_d_FetchedFile as FetchedFile, index_d_IndexQuery as IndexQuery, index_d_IndexSort as IndexSort, index_d_OpenIndexOptions as OpenIndexOptions, index_d_RowPage as RowPage, index_d_RowQuery as RowQuery, index_d_RowSource as RowSource, index_d_StaticIndex as StaticIndex, index_d_Where as Where };
}
interface SimpleIndex {
    type?: "simple";
    id?: string;
    column: string;
}
interface TextIndex {
    id: string;
    column?: string;
    columns?: readonly string[];
    language?: Language;
    stem?: Language;
    algoritm?: Language;
    stopWords?: readonly string[];
    actuationLimit?: number;
    actuationLimitAuto?: boolean;
}
interface LexIndex extends TextIndex {
    type: "text-lex";
}
interface NgramIndex extends TextIndex {
    type: "n-gram";
    gramLen?: number;
    toLowcase?: boolean;
}
type IndexDefinition = SimpleIndex | LexIndex | NgramIndex;
interface Progress {
    step: string;
    done: number;
    total: number;
}
interface IndexOptions {
    idField?: string;
    idAttr?: string;
    indices: readonly IndexDefinition[];
    chunkSize?: number;
    dataChunkSize?: number;
    locale?: string;
    onProgress?(progress: Progress): void;
}
interface BuildIndexOptions extends IndexOptions {
    rows: readonly object[];
    outDir: string;
    keepPrevious?: boolean;
}
interface BuildReport {
    rows: number;
    files: number;
    bytes: number;
}
declare function buildIndex(options: BuildIndexOptions): Promise<BuildReport>;
type build_d_BuildIndexOptions = BuildIndexOptions;
type build_d_BuildReport = BuildReport;
type build_d_IndexDefinition = IndexDefinition;
type build_d_IndexOptions = IndexOptions;
type build_d_Language = Language;
type build_d_LexIndex = LexIndex;
type build_d_NgramIndex = NgramIndex;
type build_d_Progress = Progress;
type build_d_SimpleIndex = SimpleIndex;
declare const build_d_buildIndex: typeof buildIndex;
declare namespace build_d {
    export { build_d_buildIndex as buildIndex };
    export type { build_d_BuildIndexOptions as BuildIndexOptions, build_d_BuildReport as BuildReport, build_d_IndexDefinition as IndexDefinition, build_d_IndexOptions as IndexOptions, build_d_Language as Language, build_d_LexIndex as LexIndex, build_d_NgramIndex as NgramIndex, build_d_Progress as Progress, build_d_SimpleIndex as SimpleIndex };
}
interface StaticIndexOptions extends IndexOptions {
    path: string;
    rows: readonly object[] | (() => readonly object[] | Promise<readonly object[]>) | string;
    csv?: ReadCsvOptions;
}
interface Config {
    root: string;
    base: string;
    build: {
        outDir: string;
        ssr?: unknown;
    };
    logger: {
        warn(message: string): void;
    };
}
interface Answer {
    statusCode: number;
    setHeader(name: string, value: string): unknown;
    end(text?: string): unknown;
}
type Middleware = (request: {
    url?: string;
}, answer: Answer, next: (error?: unknown) => void) => void;
interface Server {
    middlewares: {
        use(middleware: Middleware): unknown;
    };
    watcher: {
        add(path: string): unknown;
        on(event: "all", run: (event: string, path: string) => void): unknown;
    };
}
interface StaticIndexPlugin {
    name: string;
    configResolved(config: Config): void;
    configureServer(server: Server): void;
    writeBundle(output: {
        dir?: string;
    }): Promise<void>;
}
declare function staticIndex(options: StaticIndexOptions): StaticIndexPlugin;
type vite_d_StaticIndexOptions = StaticIndexOptions;
type vite_d_StaticIndexPlugin = StaticIndexPlugin;
declare const vite_d_staticIndex: typeof staticIndex;
declare namespace vite_d {
    export { vite_d_staticIndex as staticIndex };
    export type { vite_d_StaticIndexOptions as StaticIndexOptions, vite_d_StaticIndexPlugin as StaticIndexPlugin };
}
export { index_d$c as csvtabular, index_d$b as doctabular, bloom_d as doctabular_bloom, index_d$a as edittabular, index_d$9 as filtertabular, rows_d as filtertabular_rows, index_d$8 as grouptabular, index_d$7 as pagetabular, rows_d$2 as pagetabular_rows, index_d$m as react_edit, index_d$6 as reactabular_adt, index_d$5 as reactabular_columns, index_d$k as reactabular_dnd, index_d$4 as reactabular_grid, index_d$i as reactabular_hooks, index_d$h as reactabular_table, index_d$3 as reactabular_virtual, index_d$d as rowpipe, index_d$g as searchtabular, rows_d$4 as searchtabular_rows, index_d$j as selectabular, rows_d$3 as selectabular_rows, index_d$l as sortabular, rows_d$5 as sortabular_rows, index_d$2 as sourcetabular, conformance_d as sourcetabular_conformance, index_d$1 as sqltabular, index_d as statictabular, build_d as statictabular_build, vite_d as statictabular_vite, index_d$f as table_resolver, index_d$e as treetabular, rows_d$1 as treetabular_rows };
