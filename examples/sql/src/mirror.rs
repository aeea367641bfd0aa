// Written by this command, so do not edit it:
//     cargo variants mirror sqlparser::ast::Statement --sort Expr --sort Query --sort Statement --language Surface

#[allow(unused_imports)]
pub use self::syntax::*;

#[variants::ast(Surface, mirrors = sqlparser::ast)]
#[allow(
    dead_code,
    deprecated,
    missing_docs,
    nonstandard_style,
    unreachable_pub,
    unused_qualifications,
    clippy::all,
    clippy::pedantic
)]
mod syntax {
    #[sort]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Expr {
        Identifier(sqlparser::ast::Ident),
        CompoundIdentifier(Vec<sqlparser::ast::Ident>),
        CompoundFieldAccess {
            root: Box<Expr>,
            access_chain: Vec<AccessExpr>,
        },
        JsonAccess {
            value: Box<Expr>,
            path: JsonPath,
        },
        IsFalse(Box<Expr>),
        IsNotFalse(Box<Expr>),
        IsTrue(Box<Expr>),
        IsNotTrue(Box<Expr>),
        IsNull(Box<Expr>),
        IsNotNull(Box<Expr>),
        IsUnknown(Box<Expr>),
        IsNotUnknown(Box<Expr>),
        IsDistinctFrom(Box<Expr>, Box<Expr>),
        IsNotDistinctFrom(Box<Expr>, Box<Expr>),
        IsJson {
            expr: Box<Expr>,
            kind: Option<sqlparser::ast::JsonPredicateType>,
            unique_keys: Option<sqlparser::ast::JsonKeyUniqueness>,
            negated: bool,
        },
        IsNormalized {
            expr: Box<Expr>,
            form: Option<sqlparser::ast::NormalizationForm>,
            negated: bool,
        },
        In {
            expr: Box<Expr>,
            target: InTarget,
            negated: bool,
            global: bool,
        },
        Between {
            expr: Box<Expr>,
            negated: bool,
            low: Box<Expr>,
            high: Box<Expr>,
        },
        BinaryOp {
            left: Box<Expr>,
            op: sqlparser::ast::BinaryOperator,
            right: Box<Expr>,
        },
        Like {
            negated: bool,
            any: bool,
            expr: Box<Expr>,
            pattern: Box<Expr>,
            escape_char: Option<Box<Expr>>,
        },
        ILike {
            negated: bool,
            any: bool,
            expr: Box<Expr>,
            pattern: Box<Expr>,
            escape_char: Option<Box<Expr>>,
        },
        SimilarTo {
            negated: bool,
            expr: Box<Expr>,
            pattern: Box<Expr>,
            escape_char: Option<Box<Expr>>,
        },
        RLike {
            negated: bool,
            expr: Box<Expr>,
            pattern: Box<Expr>,
            regexp: bool,
        },
        AnyOp {
            left: Box<Expr>,
            compare_op: sqlparser::ast::BinaryOperator,
            right: Box<Expr>,
            is_some: bool,
        },
        AllOp {
            left: Box<Expr>,
            compare_op: sqlparser::ast::BinaryOperator,
            right: Box<Expr>,
        },
        UnaryOp {
            op: sqlparser::ast::UnaryOperator,
            expr: Box<Expr>,
        },
        Convert {
            is_try: bool,
            expr: Box<Expr>,
            data_type: Option<DataType>,
            charset: Option<ObjectName>,
            target_before_value: bool,
            styles: Vec<Expr>,
        },
        Cast {
            kind: sqlparser::ast::CastKind,
            expr: Box<Expr>,
            data_type: DataType,
            format: Option<sqlparser::ast::CastFormat>,
        },
        AtTimeZone {
            timestamp: Box<Expr>,
            time_zone: Box<Expr>,
        },
        Extract {
            field: sqlparser::ast::DateTimeField,
            syntax: sqlparser::ast::ExtractSyntax,
            expr: Box<Expr>,
        },
        Ceil {
            expr: Box<Expr>,
            field: sqlparser::ast::CeilFloorKind,
        },
        Floor {
            expr: Box<Expr>,
            field: sqlparser::ast::CeilFloorKind,
        },
        Position {
            expr: Box<Expr>,
            r#in: Box<Expr>,
        },
        Substring {
            expr: Box<Expr>,
            substring_from: Option<Box<Expr>>,
            substring_for: Option<Box<Expr>>,
            special: bool,
            shorthand: bool,
        },
        Trim {
            trim_where: Option<sqlparser::ast::TrimWhereField>,
            trim_what: Option<Box<Expr>>,
            expr: Box<Expr>,
            trim_characters: Option<Vec<Expr>>,
        },
        Overlay {
            expr: Box<Expr>,
            overlay_what: Box<Expr>,
            overlay_from: Box<Expr>,
            overlay_for: Option<Box<Expr>>,
        },
        Collate {
            expr: Box<Expr>,
            collation: ObjectName,
        },
        Nested(Box<Expr>),
        Value(sqlparser::ast::ValueWithSpan),
        Prefixed {
            prefix: sqlparser::ast::Ident,
            value: Box<Expr>,
        },
        TypedString(TypedString),
        Function(Function),
        Case {
            case_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            end_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            operand: Option<Box<Expr>>,
            conditions: Vec<CaseWhen>,
            else_result: Option<Box<Expr>>,
        },
        Exists {
            subquery: Box<Query>,
            negated: bool,
        },
        Subquery(Box<Query>),
        GroupingSets(Vec<Vec<Expr>>),
        Cube(Vec<Vec<Expr>>),
        Rollup(Vec<Vec<Expr>>),
        Tuple(Vec<Expr>),
        Struct {
            values: Vec<Expr>,
            fields: Vec<StructField>,
        },
        Named {
            expr: Box<Expr>,
            name: sqlparser::ast::Ident,
        },
        Dictionary(Vec<DictionaryField>),
        Map(Map),
        Array(Array),
        Interval(Interval),
        MatchAgainst {
            columns: Vec<ObjectName>,
            match_value: sqlparser::ast::ValueWithSpan,
            opt_search_modifier: Option<sqlparser::ast::SearchModifier>,
        },
        Wildcard(sqlparser::ast::helpers::attached_token::AttachedToken),
        QualifiedWildcard(
            ObjectName,
            sqlparser::ast::helpers::attached_token::AttachedToken,
        ),
        OuterJoin(Box<Expr>),
        Prior(Box<Expr>),
        Lambda(LambdaFunction),
        MemberOf(MemberOf),
    }

    #[sort]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Query {
        pub with: Option<With>,
        pub body: Box<SetExpr>,
        pub order_by: Option<OrderBy>,
        pub limit_clause: Option<LimitClause>,
        pub fetch: Option<Fetch>,
        pub locks: Vec<LockClause>,
        pub for_clause: Option<sqlparser::ast::ForClause>,
        pub settings: Option<Vec<Setting>>,
        pub format_clause: Option<sqlparser::ast::FormatClause>,
        pub pipe_operators: Vec<PipeOperator>,
    }

    #[sort]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Statement {
        Analyze(Analyze),
        Set(Set),
        Truncate(Truncate),
        Msck(Msck),
        Query(Box<Query>),
        Insert(Insert),
        Install {
            extension_name: sqlparser::ast::Ident,
        },
        Load {
            extension_name: sqlparser::ast::Ident,
        },
        Directory {
            overwrite: bool,
            local: bool,
            path: String,
            file_format: Option<sqlparser::ast::FileFormat>,
            source: Box<Query>,
        },
        Case(CaseStatement),
        If(IfStatement),
        While(WhileStatement),
        Raise(RaiseStatement),
        Call(Function),
        Copy {
            source: CopySource,
            to: bool,
            target: sqlparser::ast::CopyTarget,
            options: Vec<sqlparser::ast::CopyOption>,
            legacy_options: Vec<sqlparser::ast::CopyLegacyOption>,
            payload: Option<sqlparser::ast::CopyPayload>,
        },
        CopyIntoSnowflake {
            kind: sqlparser::ast::CopyIntoSnowflakeKind,
            into: ObjectName,
            into_columns: Option<Vec<sqlparser::ast::Ident>>,
            from_obj: Option<ObjectName>,
            from_obj_alias: Option<sqlparser::ast::Ident>,
            stage_params: sqlparser::ast::helpers::stmt_data_loading::StageParamsObject,
            from_transformations: Option<Vec<StageLoadSelectItemKind>>,
            from_query: Option<Box<Query>>,
            files: Option<Vec<String>>,
            pattern: Option<String>,
            file_format: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            copy_options: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            validation_mode: Option<String>,
            partition: Option<Box<Expr>>,
        },
        Open(sqlparser::ast::OpenStatement),
        Close {
            cursor: sqlparser::ast::CloseCursor,
        },
        Update(Update),
        Delete(Delete),
        CreateView(CreateView),
        CreateTable(CreateTable),
        CreateVirtualTable {
            name: ObjectName,
            if_not_exists: bool,
            module_name: sqlparser::ast::Ident,
            module_args: Vec<sqlparser::ast::Ident>,
        },
        CreateIndex(CreateIndex),
        CreateRole(CreateRole),
        CreateSecret {
            or_replace: bool,
            temporary: Option<bool>,
            if_not_exists: bool,
            name: Option<sqlparser::ast::Ident>,
            storage_specifier: Option<sqlparser::ast::Ident>,
            secret_type: sqlparser::ast::Ident,
            options: Vec<sqlparser::ast::SecretOption>,
        },
        CreateServer(CreateServerStatement),
        CreateForeignTable(CreateForeignTable),
        CreateForeignDataWrapper(CreateForeignDataWrapper),
        CreateUserMapping(sqlparser::ast::CreateUserMapping),
        CreatePolicy(CreatePolicy),
        CreateRule(CreateRule),
        CreateConnector(CreateConnector),
        CreateOperator(CreateOperator),
        CreateOperatorFamily(CreateOperatorFamily),
        CreateOperatorClass(CreateOperatorClass),
        CreateTextSearch(CreateTextSearch),
        CreateAggregate(CreateAggregate),
        AlterTable(AlterTable),
        AlterSchema(AlterSchema),
        AlterIndex {
            name: ObjectName,
            operation: AlterIndexOperation,
        },
        AlterView(AlterView),
        AlterFunction(AlterFunction),
        AlterType(AlterType),
        AlterCollation(AlterCollation),
        AlterOperator(AlterOperator),
        AlterOperatorFamily(AlterOperatorFamily),
        AlterOperatorClass(AlterOperatorClass),
        AlterTextSearch(AlterTextSearch),
        AlterRole {
            name: sqlparser::ast::Ident,
            operation: AlterRoleOperation,
        },
        AlterPolicy(AlterPolicy),
        AlterTrigger(AlterTrigger),
        AlterConnector {
            name: sqlparser::ast::Ident,
            properties: Option<Vec<SqlOption>>,
            url: Option<String>,
            owner: Option<sqlparser::ast::AlterConnectorOwner>,
        },
        AlterSession {
            set: bool,
            session_params: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
        },
        AttachDatabase {
            schema_name: sqlparser::ast::Ident,
            database_file_name: Expr,
            database: bool,
        },
        AttachDuckDBDatabase {
            if_not_exists: bool,
            database: bool,
            database_path: sqlparser::ast::Ident,
            database_alias: Option<sqlparser::ast::Ident>,
            attach_options: Vec<sqlparser::ast::AttachDuckDBDatabaseOption>,
        },
        DetachDuckDBDatabase {
            if_exists: bool,
            database: bool,
            database_alias: sqlparser::ast::Ident,
        },
        Drop {
            object_type: sqlparser::ast::ObjectType,
            if_exists: bool,
            names: Vec<ObjectName>,
            cascade: bool,
            restrict: bool,
            purge: bool,
            temporary: bool,
            table: Option<ObjectName>,
        },
        DropFunction(DropFunction),
        DropDomain(DropDomain),
        DropProcedure {
            if_exists: bool,
            proc_desc: Vec<FunctionDesc>,
            drop_behavior: Option<sqlparser::ast::DropBehavior>,
        },
        DropSecret {
            if_exists: bool,
            temporary: Option<bool>,
            name: sqlparser::ast::Ident,
            storage_specifier: Option<sqlparser::ast::Ident>,
        },
        DropPolicy(DropPolicy),
        DropRule(DropRule),
        DropConnector {
            if_exists: bool,
            name: sqlparser::ast::Ident,
        },
        Declare {
            stmts: Vec<Declare>,
            separator: sqlparser::ast::DeclareSeparator,
        },
        CreateExtension(sqlparser::ast::CreateExtension),
        CreateCollation(CreateCollation),
        DropExtension(sqlparser::ast::DropExtension),
        DropOperator(DropOperator),
        DropOperatorFamily(DropOperatorFamily),
        DropOperatorClass(DropOperatorClass),
        Fetch {
            name: sqlparser::ast::Ident,
            direction: sqlparser::ast::FetchDirection,
            position: sqlparser::ast::FetchPosition,
            into: Option<ObjectName>,
        },
        Flush {
            object_type: sqlparser::ast::FlushType,
            location: Option<sqlparser::ast::FlushLocation>,
            channel: Option<String>,
            read_lock: bool,
            export: bool,
            tables: Vec<ObjectName>,
        },
        Discard {
            object_type: sqlparser::ast::DiscardObject,
        },
        ShowFunctions {
            filter: Option<ShowStatementFilter>,
        },
        ShowVariable {
            variable: Vec<sqlparser::ast::Ident>,
        },
        ShowStatus {
            filter: Option<ShowStatementFilter>,
            global: bool,
            session: bool,
        },
        ShowVariables {
            filter: Option<ShowStatementFilter>,
            global: bool,
            session: bool,
        },
        ShowCreate {
            obj_type: sqlparser::ast::ShowCreateObject,
            obj_name: ObjectName,
        },
        ShowColumns {
            extended: bool,
            full: bool,
            show_options: ShowStatementOptions,
        },
        ShowCatalogs {
            terse: bool,
            history: bool,
            show_options: ShowStatementOptions,
        },
        ShowDatabases {
            terse: bool,
            history: bool,
            show_options: ShowStatementOptions,
        },
        ShowProcessList {
            full: bool,
        },
        ShowSchemas {
            terse: bool,
            history: bool,
            show_options: ShowStatementOptions,
        },
        ShowCharset(ShowCharset),
        ShowObjects(ShowObjects),
        ShowTables {
            terse: bool,
            history: bool,
            extended: bool,
            full: bool,
            external: bool,
            show_options: ShowStatementOptions,
        },
        ShowViews {
            terse: bool,
            materialized: bool,
            show_options: ShowStatementOptions,
        },
        ShowCollation {
            filter: Option<ShowStatementFilter>,
        },
        Use(Use),
        StartTransaction {
            modes: Vec<sqlparser::ast::TransactionMode>,
            begin: bool,
            transaction: Option<sqlparser::ast::BeginTransactionKind>,
            modifier: Option<sqlparser::ast::TransactionModifier>,
            statements: Vec<Statement>,
            exception: Option<Vec<ExceptionWhen>>,
            has_end_keyword: bool,
        },
        Comment {
            object_type: sqlparser::ast::CommentObject,
            object_name: ObjectName,
            comment: Option<String>,
            if_exists: bool,
        },
        Commit {
            chain: bool,
            end: bool,
            modifier: Option<sqlparser::ast::TransactionModifier>,
        },
        Rollback {
            chain: bool,
            savepoint: Option<sqlparser::ast::Ident>,
        },
        CreateSchema {
            schema_name: SchemaName,
            or_replace: bool,
            if_not_exists: bool,
            with: Option<Vec<SqlOption>>,
            options: Option<Vec<SqlOption>>,
            default_collate_spec: Option<Expr>,
            clone: Option<ObjectName>,
        },
        CreateDatabase {
            db_name: ObjectName,
            if_not_exists: bool,
            location: Option<String>,
            managed_location: Option<String>,
            or_replace: bool,
            transient: bool,
            clone: Option<ObjectName>,
            data_retention_time_in_days: Option<u64>,
            max_data_extension_time_in_days: Option<u64>,
            external_volume: Option<String>,
            catalog: Option<String>,
            replace_invalid_characters: Option<bool>,
            default_ddl_collation: Option<String>,
            storage_serialization_policy: Option<sqlparser::ast::StorageSerializationPolicy>,
            comment: Option<String>,
            default_charset: Option<String>,
            default_collation: Option<String>,
            catalog_sync: Option<String>,
            catalog_sync_namespace_mode: Option<sqlparser::ast::CatalogSyncNamespaceMode>,
            catalog_sync_namespace_flatten_delimiter: Option<String>,
            with_tags: Option<Vec<Tag>>,
            with_contacts: Option<Vec<sqlparser::ast::ContactEntry>>,
        },
        CreateFunction(CreateFunction),
        CreateTrigger(CreateTrigger),
        DropTrigger(DropTrigger),
        CreateProcedure {
            or_alter: bool,
            name: ObjectName,
            params: Option<Vec<ProcedureParam>>,
            language: Option<sqlparser::ast::Ident>,
            body: CreateProcedureBody,
        },
        CreateMacro {
            or_replace: bool,
            temporary: bool,
            name: ObjectName,
            args: Option<Vec<MacroArg>>,
            definition: MacroDefinition,
        },
        CreateStage {
            or_replace: bool,
            temporary: bool,
            if_not_exists: bool,
            name: ObjectName,
            stage_params: sqlparser::ast::helpers::stmt_data_loading::StageParamsObject,
            directory_table_params: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            file_format: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            copy_options: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            comment: Option<String>,
        },
        CreateFileFormat {
            or_replace: bool,
            temporary: bool,
            volatile: bool,
            if_not_exists: bool,
            name: ObjectName,
            options: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
            comment: Option<String>,
        },
        CreateWarehouse(CreateWarehouse),
        Assert {
            condition: Expr,
            message: Option<Expr>,
        },
        Grant(Grant),
        GrantRole(GrantRole),
        Deny(DenyStatement),
        Revoke(Revoke),
        RevokeRole(RevokeRole),
        AlterDefaultPrivileges(AlterDefaultPrivileges),
        Deallocate {
            name: sqlparser::ast::Ident,
            prepare: bool,
        },
        Execute {
            name: Option<ObjectName>,
            parameters: Vec<Expr>,
            has_parentheses: bool,
            immediate: bool,
            into: Vec<sqlparser::ast::Ident>,
            using: Vec<ExprWithAlias>,
            output: bool,
            default: bool,
        },
        Prepare {
            name: sqlparser::ast::Ident,
            data_types: Vec<DataType>,
            statement: Box<Statement>,
        },
        Kill {
            modifier: Option<sqlparser::ast::KillType>,
            id: u64,
        },
        ExplainTable {
            describe_alias: sqlparser::ast::DescribeAlias,
            hive_format: Option<sqlparser::ast::HiveDescribeFormat>,
            has_table_keyword: bool,
            table_name: ObjectName,
        },
        Explain {
            describe_alias: sqlparser::ast::DescribeAlias,
            analyze: bool,
            verbose: bool,
            query_plan: bool,
            estimate: bool,
            statement: Box<Statement>,
            format: Option<sqlparser::ast::AnalyzeFormatKind>,
            options: Option<Vec<UtilityOption>>,
        },
        Savepoint {
            name: sqlparser::ast::Ident,
        },
        ReleaseSavepoint {
            name: sqlparser::ast::Ident,
        },
        Merge(Merge),
        Cache {
            table_flag: Option<ObjectName>,
            table_name: ObjectName,
            has_as: bool,
            options: Vec<SqlOption>,
            query: Option<Box<Query>>,
        },
        UNCache {
            table_name: ObjectName,
            if_exists: bool,
        },
        CreateSequence {
            temporary: bool,
            if_not_exists: bool,
            name: ObjectName,
            sequence_options: Vec<SequenceOptions>,
        },
        CreateDomain(CreateDomain),
        CreateType {
            name: ObjectName,
            representation: Option<UserDefinedTypeRepresentation>,
        },
        Pragma {
            name: ObjectName,
            value: Option<sqlparser::ast::ValueWithSpan>,
            is_eq: bool,
        },
        Lock(Lock),
        LockTables {
            tables: Vec<sqlparser::ast::LockTable>,
        },
        UnlockTables,
        Unload {
            query: Option<Box<Query>>,
            query_text: Option<String>,
            to: sqlparser::ast::Ident,
            auth: Option<sqlparser::ast::IamRoleKind>,
            with: Vec<SqlOption>,
            options: Vec<sqlparser::ast::CopyLegacyOption>,
        },
        OptimizeTable {
            name: ObjectName,
            has_table_keyword: bool,
            on_cluster: Option<sqlparser::ast::Ident>,
            partition: Option<Partition>,
            include_final: bool,
            deduplicate: Option<Deduplicate>,
            predicate: Option<Expr>,
            zorder: Option<Vec<Expr>>,
        },
        LISTEN {
            channel: sqlparser::ast::Ident,
        },
        UNLISTEN {
            channel: sqlparser::ast::Ident,
        },
        NOTIFY {
            channel: sqlparser::ast::Ident,
            payload: Option<String>,
        },
        LoadData {
            local: bool,
            inpath: String,
            overwrite: bool,
            table_name: ObjectName,
            partitioned: Option<Vec<Expr>>,
            table_format: Option<HiveLoadDataFormat>,
        },
        RenameTable(Vec<RenameTable>),
        List(FileStagingCommand),
        Put {
            source: String,
            stage: ObjectName,
            options: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
        },
        Remove(FileStagingCommand),
        RaisError {
            message: Box<Expr>,
            severity: Box<Expr>,
            state: Box<Expr>,
            arguments: Vec<Expr>,
            options: Vec<sqlparser::ast::RaisErrorOption>,
        },
        Throw(ThrowStatement),
        Print(PrintStatement),
        WaitFor(WaitForStatement),
        Return(ReturnStatement),
        ExportData(ExportData),
        CreateUser(sqlparser::ast::CreateUser),
        AlterUser(sqlparser::ast::AlterUser),
        Vacuum(VacuumStatement),
        Reset(ResetStatement),
        RefreshMaterializedView(RefreshMaterializedView),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AccessExpr {
        Dot(Expr),
        Subscript(Subscript),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Action {
        AddSearchOptimization,
        Apply {
            apply_type: sqlparser::ast::ActionApplyType,
        },
        ApplyBudget,
        AttachListing,
        AttachPolicy,
        Audit,
        BindServiceEndpoint,
        Connect,
        Create {
            obj_type: Option<sqlparser::ast::ActionCreateObjectType>,
        },
        DatabaseRole {
            role: ObjectName,
        },
        Delete,
        Drop,
        EvolveSchema,
        Exec {
            obj_type: Option<sqlparser::ast::ActionExecuteObjectType>,
        },
        Execute {
            obj_type: Option<sqlparser::ast::ActionExecuteObjectType>,
        },
        Failover,
        ImportedPrivileges,
        ImportShare,
        Insert {
            columns: Option<Vec<sqlparser::ast::Ident>>,
        },
        Manage {
            manage_type: sqlparser::ast::ActionManageType,
        },
        ManageReleases,
        ManageVersions,
        Modify {
            modify_type: Option<sqlparser::ast::ActionModifyType>,
        },
        Monitor {
            monitor_type: Option<sqlparser::ast::ActionMonitorType>,
        },
        Operate,
        OverrideShareRestrictions,
        Ownership,
        PurchaseDataExchangeListing,
        Read,
        ReadSession,
        References {
            columns: Option<Vec<sqlparser::ast::Ident>>,
        },
        Replicate,
        ResolveAll,
        Role {
            role: ObjectName,
        },
        Select {
            columns: Option<Vec<sqlparser::ast::Ident>>,
        },
        Temporary,
        Trigger,
        Truncate,
        Update {
            columns: Option<Vec<sqlparser::ast::Ident>>,
        },
        Usage,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterCollation {
        pub name: ObjectName,
        pub operation: AlterCollationOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterCollationOperation {
        RenameTo { new_name: sqlparser::ast::Ident },
        OwnerTo(sqlparser::ast::Owner),
        SetSchema { schema_name: ObjectName },
        RefreshVersion,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterColumnOperation {
        SetNotNull,
        DropNotNull,
        SetDefault {
            value: Expr,
        },
        DropDefault,
        SetDataType {
            data_type: DataType,
            using: Option<Expr>,
            had_set: bool,
        },
        AddGenerated {
            generated_as: Option<sqlparser::ast::GeneratedAs>,
            sequence_options: Option<Vec<SequenceOptions>>,
        },
        GenericOptions {
            options: Vec<sqlparser::ast::AlterGenericOption>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterDefaultPrivileges {
        pub options: Vec<DefaultPrivilegesOption>,
        pub operation: AlterDefaultPrivilegesOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterDefaultPrivilegesOperation {
        Grant {
            privileges: Privileges,
            object_type: sqlparser::ast::DefaultPrivilegesObjectType,
            grantees: Vec<Grantee>,
            with_grant_option: bool,
        },
        Revoke {
            grant_option_for: bool,
            privileges: Privileges,
            object_type: sqlparser::ast::DefaultPrivilegesObjectType,
            grantees: Vec<Grantee>,
            cascade: Option<sqlparser::ast::CascadeOption>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterFunction {
        pub kind: sqlparser::ast::AlterFunctionKind,
        pub function: FunctionDesc,
        pub aggregate_order_by: Option<Vec<OperateFunctionArg>>,
        pub aggregate_star: bool,
        pub operation: AlterFunctionOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterFunctionAction {
        CalledOnNull(sqlparser::ast::FunctionCalledOnNull),
        Behavior(sqlparser::ast::FunctionBehavior),
        Leakproof(bool),
        Security {
            external: bool,
            security: sqlparser::ast::FunctionSecurity,
        },
        Parallel(sqlparser::ast::FunctionParallel),
        Cost(Expr),
        Rows(Expr),
        Support(ObjectName),
        Set(FunctionDefinitionSetParam),
        Reset(ResetConfig),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterFunctionOperation {
        RenameTo {
            new_name: sqlparser::ast::Ident,
        },
        OwnerTo(sqlparser::ast::Owner),
        SetSchema {
            schema_name: ObjectName,
        },
        DependsOnExtension {
            no: bool,
            extension_name: ObjectName,
        },
        Actions {
            actions: Vec<AlterFunctionAction>,
            restrict: bool,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterIndexOperation {
        RenameIndex { index_name: ObjectName },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterOperator {
        pub name: ObjectName,
        pub left_type: Option<DataType>,
        pub right_type: DataType,
        pub operation: AlterOperatorOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterOperatorClass {
        pub name: ObjectName,
        pub using: sqlparser::ast::Ident,
        pub operation: AlterOperatorClassOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterOperatorClassOperation {
        RenameTo { new_name: ObjectName },
        OwnerTo(sqlparser::ast::Owner),
        SetSchema { schema_name: ObjectName },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterOperatorFamily {
        pub name: ObjectName,
        pub using: sqlparser::ast::Ident,
        pub operation: AlterOperatorFamilyOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterOperatorFamilyOperation {
        Add { items: Vec<OperatorFamilyItem> },
        Drop { items: Vec<OperatorFamilyDropItem> },
        RenameTo { new_name: ObjectName },
        OwnerTo(sqlparser::ast::Owner),
        SetSchema { schema_name: ObjectName },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterOperatorOperation {
        OwnerTo(sqlparser::ast::Owner),
        SetSchema { schema_name: ObjectName },
        Set { options: Vec<OperatorOption> },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterPolicy {
        pub name: sqlparser::ast::Ident,
        pub table_name: ObjectName,
        pub operation: AlterPolicyOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterPolicyOperation {
        Rename {
            new_name: sqlparser::ast::Ident,
        },
        Apply {
            to: Option<Vec<sqlparser::ast::Owner>>,
            using: Option<Expr>,
            with_check: Option<Expr>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterRoleOperation {
        RenameRole {
            role_name: sqlparser::ast::Ident,
        },
        AddMember {
            member_name: sqlparser::ast::Ident,
        },
        DropMember {
            member_name: sqlparser::ast::Ident,
        },
        WithOptions {
            options: Vec<RoleOption>,
        },
        Set {
            config_name: ObjectName,
            config_value: SetConfigValue,
            in_database: Option<ObjectName>,
        },
        Reset {
            config_name: ResetConfig,
            in_database: Option<ObjectName>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterSchema {
        pub name: ObjectName,
        pub if_exists: bool,
        pub operations: Vec<AlterSchemaOperation>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterSchemaOperation {
        SetDefaultCollate {
            collate: Expr,
        },
        AddReplica {
            replica: sqlparser::ast::Ident,
            options: Option<Vec<SqlOption>>,
        },
        DropReplica {
            replica: sqlparser::ast::Ident,
        },
        SetOptionsParens {
            options: Vec<SqlOption>,
        },
        Rename {
            name: ObjectName,
        },
        OwnerTo {
            owner: sqlparser::ast::Owner,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterTable {
        pub name: ObjectName,
        pub if_exists: bool,
        pub only: bool,
        pub operations: Vec<AlterTableOperation>,
        pub location: Option<sqlparser::ast::HiveSetLocation>,
        pub on_cluster: Option<sqlparser::ast::Ident>,
        pub table_type: Option<sqlparser::ast::AlterTableType>,
        pub end_token: sqlparser::ast::helpers::attached_token::AttachedToken,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterTableOperation {
        AddConstraint {
            constraint: TableConstraint,
            not_valid: bool,
        },
        AddColumn {
            column_keyword: bool,
            if_not_exists: bool,
            column_def: ColumnDef,
            column_position: Option<sqlparser::ast::MySQLColumnPosition>,
        },
        AddProjection {
            if_not_exists: bool,
            name: sqlparser::ast::Ident,
            select: ProjectionSelect,
        },
        DropProjection {
            if_exists: bool,
            name: sqlparser::ast::Ident,
        },
        MaterializeProjection {
            if_exists: bool,
            name: sqlparser::ast::Ident,
            partition: Option<sqlparser::ast::Ident>,
        },
        ClearProjection {
            if_exists: bool,
            name: sqlparser::ast::Ident,
            partition: Option<sqlparser::ast::Ident>,
        },
        DisableRowLevelSecurity,
        DisableRule {
            name: sqlparser::ast::Ident,
        },
        DisableTrigger {
            name: sqlparser::ast::Ident,
        },
        DropConstraint {
            if_exists: bool,
            name: sqlparser::ast::Ident,
            drop_behavior: Option<sqlparser::ast::DropBehavior>,
        },
        DropColumn {
            has_column_keyword: bool,
            column_names: Vec<sqlparser::ast::Ident>,
            if_exists: bool,
            drop_behavior: Option<sqlparser::ast::DropBehavior>,
        },
        AttachPartition {
            partition: Partition,
        },
        AttachPartitionOf {
            partition: ObjectName,
            for_values: ForValues,
        },
        DetachPartition {
            partition: Partition,
        },
        DetachPartitionOf {
            partition: ObjectName,
            mode: Option<sqlparser::ast::DetachPartitionMode>,
        },
        FreezePartition {
            partition: Partition,
            with_name: Option<sqlparser::ast::Ident>,
        },
        UnfreezePartition {
            partition: Partition,
            with_name: Option<sqlparser::ast::Ident>,
        },
        DropPrimaryKey {
            drop_behavior: Option<sqlparser::ast::DropBehavior>,
        },
        DropForeignKey {
            name: sqlparser::ast::Ident,
            drop_behavior: Option<sqlparser::ast::DropBehavior>,
        },
        DropIndex {
            name: sqlparser::ast::Ident,
        },
        EnableAlwaysRule {
            name: sqlparser::ast::Ident,
        },
        EnableAlwaysTrigger {
            name: sqlparser::ast::Ident,
        },
        EnableReplicaRule {
            name: sqlparser::ast::Ident,
        },
        EnableReplicaTrigger {
            name: sqlparser::ast::Ident,
        },
        EnableRowLevelSecurity,
        ForceRowLevelSecurity,
        NoForceRowLevelSecurity,
        EnableRule {
            name: sqlparser::ast::Ident,
        },
        EnableTrigger {
            name: sqlparser::ast::Ident,
        },
        RenamePartitions {
            old_partitions: Vec<Expr>,
            new_partitions: Vec<Expr>,
        },
        ReplicaIdentity {
            identity: sqlparser::ast::ReplicaIdentity,
        },
        AddPartitions {
            if_not_exists: bool,
            new_partitions: Vec<Partition>,
        },
        DropPartitions {
            partitions: Vec<Expr>,
            if_exists: bool,
        },
        RenameColumn {
            old_column_name: sqlparser::ast::Ident,
            new_column_name: sqlparser::ast::Ident,
        },
        RenameTable {
            table_name: RenameTableNameKind,
        },
        ChangeColumn {
            old_name: sqlparser::ast::Ident,
            new_name: sqlparser::ast::Ident,
            data_type: DataType,
            options: Vec<ColumnOption>,
            column_position: Option<sqlparser::ast::MySQLColumnPosition>,
        },
        ModifyColumn {
            col_name: sqlparser::ast::Ident,
            data_type: DataType,
            options: Vec<ColumnOption>,
            column_position: Option<sqlparser::ast::MySQLColumnPosition>,
        },
        ModifyOrderBy {
            order_by: OneOrManyWithParens<Expr>,
        },
        RenameConstraint {
            old_name: sqlparser::ast::Ident,
            new_name: sqlparser::ast::Ident,
        },
        AlterColumn {
            column_name: sqlparser::ast::Ident,
            op: AlterColumnOperation,
        },
        SwapWith {
            table_name: ObjectName,
        },
        SetTblProperties {
            table_properties: Vec<SqlOption>,
        },
        SetLogged,
        SetUnlogged,
        OwnerTo {
            new_owner: sqlparser::ast::Owner,
        },
        ClusterBy {
            exprs: Vec<Expr>,
        },
        DropClusteringKey,
        AlterSortKey {
            columns: Vec<Expr>,
        },
        SuspendRecluster,
        ResumeRecluster,
        Refresh {
            subpath: Option<String>,
        },
        Suspend,
        Resume,
        Algorithm {
            equals: bool,
            algorithm: sqlparser::ast::AlterTableAlgorithm,
        },
        Lock {
            equals: bool,
            lock: sqlparser::ast::AlterTableLock,
        },
        AutoIncrement {
            equals: bool,
            value: sqlparser::ast::ValueWithSpan,
        },
        ValidateConstraint {
            name: sqlparser::ast::Ident,
        },
        Inherit {
            parent: ObjectName,
        },
        NoInherit {
            parent: ObjectName,
        },
        SetOptionsParens {
            options: Vec<SqlOption>,
        },
        ResetOptions {
            options: Vec<ObjectName>,
        },
        GenericOptions {
            options: Vec<sqlparser::ast::AlterGenericOption>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterTextSearch {
        pub object_type: sqlparser::ast::TextSearchObjectType,
        pub name: ObjectName,
        pub operation: AlterTextSearchOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterTextSearchOperation {
        RenameTo { new_name: sqlparser::ast::Ident },
        OwnerTo(sqlparser::ast::Owner),
        SetSchema { schema_name: ObjectName },
        SetOptions { options: Vec<AlterTextSearchOption> },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterTextSearchOption {
        pub key: sqlparser::ast::Ident,
        pub value: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterTrigger {
        pub name: sqlparser::ast::Ident,
        pub table_name: ObjectName,
        pub operation: AlterTriggerOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterTriggerOperation {
        Rename {
            new_name: sqlparser::ast::Ident,
        },
        DependsOnExtension {
            no: bool,
            extension_name: ObjectName,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterType {
        pub name: ObjectName,
        pub operation: sqlparser::ast::AlterTypeOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct AlterView {
        pub materialized: bool,
        pub name: ObjectName,
        pub if_exists: bool,
        pub operation: AlterViewOperation,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AlterViewOperation {
        As {
            columns: Vec<sqlparser::ast::Ident>,
            query: Box<Query>,
            with_options: Vec<SqlOption>,
        },
        AlterColumn {
            column_name: sqlparser::ast::Ident,
            op: AlterColumnOperation,
        },
        OwnerTo(sqlparser::ast::Owner),
        RenameColumn {
            old_column_name: sqlparser::ast::Ident,
            new_column_name: sqlparser::ast::Ident,
        },
        RenameTo {
            new_name: ObjectName,
        },
        SetSchema {
            schema_name: ObjectName,
        },
        SetOptions {
            options: Vec<SqlOption>,
        },
        ResetOptions {
            options: Vec<sqlparser::ast::Ident>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Analyze {
        pub table_name: Option<ObjectName>,
        pub partitions: Option<Vec<Expr>>,
        pub for_columns: bool,
        pub columns: Vec<sqlparser::ast::Ident>,
        pub cache_metadata: bool,
        pub noscan: bool,
        pub compute_statistics: bool,
        pub has_table_keyword: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Array {
        pub elem: Vec<Expr>,
        pub named: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ArrayElemTypeDef {
        None,
        AngleBracket(Box<DataType>),
        SquareBracket(Box<DataType>, Option<u64>),
        Parenthesis(Box<DataType>),
        ParenthesisNotNull(Box<DataType>),
        Qualified(Box<DataType>, Option<u64>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Assignment {
        pub target: AssignmentTarget,
        pub value: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum AssignmentTarget {
        ColumnName(ObjectName),
        Tuple(Vec<ObjectName>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct BeginEndStatements {
        pub begin_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub statements: Vec<Statement>,
        pub end_token: sqlparser::ast::helpers::attached_token::AttachedToken,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CaseStatement {
        pub case_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub match_expr: Option<Expr>,
        pub when_blocks: Vec<ConditionalStatementBlock>,
        pub else_block: Option<ConditionalStatementBlock>,
        pub end_case_token: sqlparser::ast::helpers::attached_token::AttachedToken,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CaseWhen {
        pub condition: Expr,
        pub result: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CheckConstraint {
        pub name: Option<sqlparser::ast::Ident>,
        pub expr: Box<Expr>,
        pub no_inherit: bool,
        pub enforced: Option<bool>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ClusteredBy {
        pub columns: Vec<sqlparser::ast::Ident>,
        pub sorted_by: Option<Vec<OrderByExpr>>,
        pub num_buckets: sqlparser::ast::Value,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ColumnDef {
        pub name: sqlparser::ast::Ident,
        pub data_type: DataType,
        pub options: Vec<ColumnOptionDef>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ColumnOption {
        Null,
        NotNull,
        Default(Expr),
        Materialized(Expr),
        Ephemeral(Option<Expr>),
        Alias(Expr),
        PrimaryKey(PrimaryKeyConstraint),
        Unique(UniqueConstraint),
        ForeignKey(ForeignKeyConstraint),
        Check(CheckConstraint),
        DialectSpecific(Vec<sqlparser::tokenizer::Token>),
        CharacterSet(ObjectName),
        Collation(ObjectName),
        Comment(String),
        OnUpdate(Expr),
        Generated {
            generated_as: sqlparser::ast::GeneratedAs,
            sequence_options: Option<Vec<SequenceOptions>>,
            generation_expr: Option<Expr>,
            generation_expr_mode: Option<sqlparser::ast::GeneratedExpressionMode>,
            generated_keyword: bool,
        },
        Options(Vec<SqlOption>),
        GenericOptions(Vec<sqlparser::ast::CreateServerOption>),
        Identity(IdentityPropertyKind),
        OnConflict(sqlparser::keywords::Keyword),
        Policy(ColumnPolicy),
        Tags(TagsColumnOption),
        Srid(Box<Expr>),
        Invisible,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ColumnOptionDef {
        pub name: Option<sqlparser::ast::Ident>,
        pub option: ColumnOption,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ColumnOptions {
        CommaSeparated(Vec<ColumnOption>),
        SpaceSeparated(Vec<ColumnOption>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ColumnPolicy {
        MaskingPolicy(ColumnPolicyProperty),
        ProjectionPolicy(ColumnPolicyProperty),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ColumnPolicyProperty {
        pub with: bool,
        pub policy_name: ObjectName,
        pub using_columns: Option<Vec<sqlparser::ast::Ident>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ConditionalStatementBlock {
        pub start_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub condition: Option<Expr>,
        pub then_token: Option<sqlparser::ast::helpers::attached_token::AttachedToken>,
        pub conditional_statements: ConditionalStatements,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ConditionalStatements {
        Sequence { statements: Vec<Statement> },
        BeginEnd(BeginEndStatements),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ConflictTarget {
        Columns {
            columns: Vec<sqlparser::ast::Ident>,
            predicate: Option<Expr>,
        },
        OnConstraint(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ConnectByKind {
        ConnectBy {
            connect_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            nocycle: bool,
            relationships: Vec<Expr>,
        },
        StartWith {
            start_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            condition: Box<Expr>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CopySource {
        Table {
            table_name: ObjectName,
            columns: Vec<sqlparser::ast::Ident>,
        },
        Query(Box<Query>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateAggregate {
        pub or_replace: bool,
        pub name: ObjectName,
        pub args: CreateAggregateArgs,
        pub options: Vec<CreateAggregateOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateAggregateArgs {
        Legacy,
        Star,
        List(Vec<OperateFunctionArg>),
        OrderedSet {
            direct: Vec<OperateFunctionArg>,
            aggregated: Vec<OperateFunctionArg>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateAggregateOption {
        StateTransitionFunction(ObjectName),
        StateDataType(DataType),
        StateDataSize(u64),
        FinalFunction(ObjectName),
        FinalFunctionExtra,
        FinalFunctionModify(sqlparser::ast::AggregateModifyKind),
        CombineFunction(ObjectName),
        SerialFunction(ObjectName),
        DeserialFunction(ObjectName),
        InitialCondition(sqlparser::ast::ValueWithSpan),
        MovingStateTransitionFunction(ObjectName),
        MovingInverseTransitionFunction(ObjectName),
        MovingStateDataType(DataType),
        MovingStateDataSize(u64),
        MovingFinalFunction(ObjectName),
        MovingFinalFunctionExtra,
        MovingFinalFunctionModify(sqlparser::ast::AggregateModifyKind),
        MovingInitialCondition(sqlparser::ast::ValueWithSpan),
        SortOperator(ObjectName),
        Parallel(sqlparser::ast::FunctionParallel),
        Hypothetical,
        BaseType(DataType),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateCollation {
        pub if_not_exists: bool,
        pub name: ObjectName,
        pub definition: CreateCollationDefinition,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateCollationDefinition {
        From(ObjectName),
        Options(Vec<SqlOption>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateConnector {
        pub name: sqlparser::ast::Ident,
        pub if_not_exists: bool,
        pub connector_type: Option<String>,
        pub url: Option<String>,
        pub comment: Option<sqlparser::ast::CommentDef>,
        pub with_dcproperties: Option<Vec<SqlOption>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateDomain {
        pub name: ObjectName,
        pub data_type: DataType,
        pub collation: Option<sqlparser::ast::Ident>,
        pub default: Option<Expr>,
        pub constraints: Vec<TableConstraint>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateForeignDataWrapper {
        pub name: sqlparser::ast::Ident,
        pub routines: Vec<ForeignDataWrapperRoutineClause>,
        pub options: Option<Vec<sqlparser::ast::CreateServerOption>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateForeignTable {
        pub name: ObjectName,
        pub if_not_exists: bool,
        pub columns: Vec<ColumnDef>,
        pub constraints: Vec<TableConstraint>,
        pub inherits: Option<Vec<ObjectName>>,
        pub partition_of: Option<ObjectName>,
        pub for_values: Option<ForValues>,
        pub server_name: sqlparser::ast::Ident,
        pub options: Option<Vec<sqlparser::ast::CreateServerOption>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateFunction {
        pub or_alter: bool,
        pub or_replace: bool,
        pub temporary: bool,
        pub if_not_exists: bool,
        pub name: ObjectName,
        pub args: Option<Vec<OperateFunctionArg>>,
        pub return_type: Option<FunctionReturnType>,
        pub function_body: Option<CreateFunctionBody>,
        pub behavior: Option<sqlparser::ast::FunctionBehavior>,
        pub called_on_null: Option<sqlparser::ast::FunctionCalledOnNull>,
        pub parallel: Option<sqlparser::ast::FunctionParallel>,
        pub security: Option<sqlparser::ast::FunctionSecurity>,
        pub set_params: Vec<FunctionDefinitionSetParam>,
        pub using: Option<sqlparser::ast::CreateFunctionUsing>,
        pub language: Option<sqlparser::ast::Ident>,
        pub determinism_specifier: Option<sqlparser::ast::FunctionDeterminismSpecifier>,
        pub options: Option<Vec<SqlOption>>,
        pub remote_connection: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateFunctionBody {
        AsBeforeOptions {
            body: Expr,
            link_symbol: Option<Expr>,
        },
        AsAfterOptions(Expr),
        AsBeginEnd(BeginEndStatements),
        Return(Expr),
        BeginAtomic(BeginEndStatements),
        AsReturnExpr(Expr),
        AsReturnSelect(Select),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateIndex {
        pub name: Option<ObjectName>,
        pub table_name: ObjectName,
        pub using: Option<sqlparser::ast::IndexType>,
        pub columns: Vec<IndexColumn>,
        pub unique: bool,
        pub concurrently: bool,
        pub r#async: bool,
        pub if_not_exists: bool,
        pub include: Vec<sqlparser::ast::Ident>,
        pub nulls_distinct: Option<bool>,
        pub with: Vec<Expr>,
        pub predicate: Option<Expr>,
        pub index_options: Vec<sqlparser::ast::IndexOption>,
        pub alter_options: Vec<AlterTableOperation>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateOperator {
        pub name: ObjectName,
        pub function: ObjectName,
        pub is_procedure: bool,
        pub left_arg: Option<DataType>,
        pub right_arg: Option<DataType>,
        pub options: Vec<OperatorOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateOperatorClass {
        pub name: ObjectName,
        pub default: bool,
        pub for_type: DataType,
        pub using: sqlparser::ast::Ident,
        pub family: Option<ObjectName>,
        pub items: Vec<OperatorClassItem>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateOperatorFamily {
        pub name: ObjectName,
        pub using: sqlparser::ast::Ident,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreatePolicy {
        pub name: sqlparser::ast::Ident,
        pub table_name: ObjectName,
        pub policy_type: Option<sqlparser::ast::CreatePolicyType>,
        pub command: Option<sqlparser::ast::CreatePolicyCommand>,
        pub to: Option<Vec<sqlparser::ast::Owner>>,
        pub using: Option<Expr>,
        pub with_check: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateProcedureBody {
        As(ConditionalStatements),
        BeginAtomic(BeginEndStatements),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateRole {
        pub keyword: sqlparser::ast::RoleKeyword,
        pub names: Vec<ObjectName>,
        pub if_not_exists: bool,
        pub login: Option<bool>,
        pub inherit: Option<bool>,
        pub bypassrls: Option<bool>,
        pub password: Option<Password>,
        pub superuser: Option<bool>,
        pub create_db: Option<bool>,
        pub create_role: Option<bool>,
        pub replication: Option<bool>,
        pub connection_limit: Option<Expr>,
        pub valid_until: Option<Expr>,
        pub in_role: Vec<sqlparser::ast::Ident>,
        pub in_group: Vec<sqlparser::ast::Ident>,
        pub role: Vec<sqlparser::ast::Ident>,
        pub user: Vec<sqlparser::ast::Ident>,
        pub admin: Vec<sqlparser::ast::Ident>,
        pub authorization_owner: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateRule {
        pub or_replace: bool,
        pub name: sqlparser::ast::Ident,
        pub event: sqlparser::ast::CreateRuleEvent,
        pub table_name: ObjectName,
        pub condition: Option<Expr>,
        pub do_kind: Option<sqlparser::ast::CreateRuleDoKind>,
        pub action: CreateRuleAction,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateRuleAction {
        Nothing,
        Statement(Box<Statement>),
        Statements(Vec<Statement>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateServerStatement {
        pub name: ObjectName,
        pub if_not_exists: bool,
        pub server_type: Option<sqlparser::ast::Ident>,
        pub version: Option<sqlparser::ast::Ident>,
        pub foreign_data_wrapper: ObjectName,
        pub options: Option<Vec<sqlparser::ast::CreateServerOption>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateTable {
        pub or_replace: bool,
        pub temporary: bool,
        pub unlogged: bool,
        pub external: bool,
        pub dynamic: bool,
        pub global: Option<bool>,
        pub if_not_exists: bool,
        pub transient: bool,
        pub volatile: bool,
        pub iceberg: bool,
        pub snapshot: bool,
        pub name: ObjectName,
        pub columns: Vec<ColumnDef>,
        pub constraints: Vec<TableConstraint>,
        pub hive_distribution: HiveDistributionStyle,
        pub hive_formats: Option<HiveFormat>,
        pub table_options: CreateTableOptions,
        pub file_format: Option<sqlparser::ast::FileFormat>,
        pub location: Option<String>,
        pub query: Option<Box<Query>>,
        pub sqlite_table_options: sqlparser::ast::SqliteTableOptions,
        pub like: Option<CreateTableLikeKind>,
        pub clone: Option<ObjectName>,
        pub version: Option<TableVersion>,
        pub comment: Option<sqlparser::ast::CommentDef>,
        pub on_commit: Option<sqlparser::ast::OnCommit>,
        pub on_cluster: Option<sqlparser::ast::Ident>,
        pub primary_key: Option<Box<Expr>>,
        pub order_by: Option<OneOrManyWithParens<Expr>>,
        pub partition_by: Option<Box<Expr>>,
        pub cluster_by: Option<WrappedCollection<Vec<Expr>>>,
        pub clustered_by: Option<ClusteredBy>,
        pub inherits: Option<Vec<ObjectName>>,
        pub partition_of: Option<ObjectName>,
        pub for_values: Option<ForValues>,
        pub copy_grants: bool,
        pub enable_schema_evolution: Option<bool>,
        pub change_tracking: Option<bool>,
        pub data_retention_time_in_days: Option<u64>,
        pub max_data_extension_time_in_days: Option<u64>,
        pub default_ddl_collation: Option<String>,
        pub with_aggregation_policy: Option<ObjectName>,
        pub with_row_access_policy: Option<RowAccessPolicy>,
        pub with_storage_lifecycle_policy: Option<StorageLifecyclePolicy>,
        pub with_tags: Option<Vec<Tag>>,
        pub external_volume: Option<String>,
        pub with_connection: Option<ObjectName>,
        pub base_location: Option<String>,
        pub catalog: Option<String>,
        pub catalog_sync: Option<String>,
        pub storage_serialization_policy: Option<sqlparser::ast::StorageSerializationPolicy>,
        pub target_lag: Option<String>,
        pub warehouse: Option<sqlparser::ast::Ident>,
        pub refresh_mode: Option<sqlparser::ast::RefreshModeKind>,
        pub initialize: Option<sqlparser::ast::InitializeKind>,
        pub require_user: bool,
        pub diststyle: Option<sqlparser::ast::DistStyle>,
        pub distkey: Option<Expr>,
        pub sortkey: Option<Vec<Expr>>,
        pub backup: Option<bool>,
        pub multiset: Option<bool>,
        pub fallback: Option<bool>,
        pub with_data: Option<sqlparser::ast::WithData>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateTableLike {
        pub name: ObjectName,
        pub defaults: Option<sqlparser::ast::CreateTableLikeDefaults>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateTableLikeKind {
        Parenthesized(CreateTableLike),
        Plain(CreateTableLike),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum CreateTableOptions {
        None,
        With(Vec<SqlOption>),
        Options(Vec<SqlOption>),
        Plain(Vec<SqlOption>),
        TableProperties(Vec<SqlOption>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateTextSearch {
        pub object_type: sqlparser::ast::TextSearchObjectType,
        pub name: ObjectName,
        pub options: Vec<SqlOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateTrigger {
        pub or_alter: bool,
        pub temporary: bool,
        pub or_replace: bool,
        pub is_constraint: bool,
        pub name: ObjectName,
        pub period: Option<sqlparser::ast::TriggerPeriod>,
        pub period_before_table: bool,
        pub events: Vec<sqlparser::ast::TriggerEvent>,
        pub table_name: ObjectName,
        pub referenced_table_name: Option<ObjectName>,
        pub referencing: Vec<TriggerReferencing>,
        pub trigger_object: Option<sqlparser::ast::TriggerObjectKind>,
        pub condition: Option<Expr>,
        pub exec_body: Option<TriggerExecBody>,
        pub statements_as: bool,
        pub statements: Option<ConditionalStatements>,
        pub characteristics: Option<sqlparser::ast::ConstraintCharacteristics>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateView {
        pub or_alter: bool,
        pub or_replace: bool,
        pub materialized: bool,
        pub secure: bool,
        pub name: ObjectName,
        pub name_before_not_exists: bool,
        pub columns: Vec<ViewColumnDef>,
        pub query: Box<Query>,
        pub options: CreateTableOptions,
        pub cluster_by: Vec<sqlparser::ast::Ident>,
        pub comment: Option<String>,
        pub with_no_schema_binding: bool,
        pub if_not_exists: bool,
        pub temporary: bool,
        pub copy_grants: bool,
        pub to: Option<ObjectName>,
        pub params: Option<CreateViewParams>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateViewParams {
        pub algorithm: Option<sqlparser::ast::CreateViewAlgorithm>,
        pub definer: Option<GranteeName>,
        pub security: Option<sqlparser::ast::CreateViewSecurity>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct CreateWarehouse {
        pub or_replace: bool,
        pub if_not_exists: bool,
        pub name: ObjectName,
        pub options: sqlparser::ast::helpers::key_value_options::KeyValueOptions,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Cte {
        pub alias: TableAlias,
        pub query: Box<Query>,
        pub from: Option<sqlparser::ast::Ident>,
        pub materialized: Option<sqlparser::ast::CteAsMaterialized>,
        pub closing_paren_token: sqlparser::ast::helpers::attached_token::AttachedToken,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum DataType {
        Table(Option<Vec<ColumnDef>>),
        NamedTable {
            name: ObjectName,
            columns: Vec<ColumnDef>,
        },
        Character(Option<sqlparser::ast::CharacterLength>),
        Char(Option<sqlparser::ast::CharacterLength>),
        CharacterVarying(Option<sqlparser::ast::CharacterLength>),
        CharVarying(Option<sqlparser::ast::CharacterLength>),
        Varchar(Option<sqlparser::ast::CharacterLength>),
        Nvarchar(Option<sqlparser::ast::CharacterLength>),
        Uuid,
        CharacterLargeObject(Option<u64>),
        CharLargeObject(Option<u64>),
        Clob(Option<u64>),
        Binary(Option<u64>),
        Varbinary(Option<sqlparser::ast::BinaryLength>),
        Blob(Option<u64>),
        TinyBlob,
        MediumBlob,
        LongBlob,
        Bytes(Option<u64>),
        Numeric(sqlparser::ast::ExactNumberInfo),
        Decimal(sqlparser::ast::ExactNumberInfo),
        DecimalUnsigned(sqlparser::ast::ExactNumberInfo),
        BigNumeric(sqlparser::ast::ExactNumberInfo),
        BigDecimal(sqlparser::ast::ExactNumberInfo),
        Dec(sqlparser::ast::ExactNumberInfo),
        DecUnsigned(sqlparser::ast::ExactNumberInfo),
        Float(sqlparser::ast::ExactNumberInfo),
        FloatUnsigned(sqlparser::ast::ExactNumberInfo),
        TinyInt(Option<u64>),
        TinyIntUnsigned(Option<u64>),
        UTinyInt,
        Int2(Option<u64>),
        Int2Unsigned(Option<u64>),
        SmallInt(Option<u64>),
        SmallIntUnsigned(Option<u64>),
        USmallInt,
        MediumInt(Option<u64>),
        MediumIntUnsigned(Option<u64>),
        Int(Option<u64>),
        Int4(Option<u64>),
        Int8(Option<u64>),
        Int16,
        Int32,
        Int64,
        Int128,
        Int256,
        Integer(Option<u64>),
        IntUnsigned(Option<u64>),
        Int4Unsigned(Option<u64>),
        IntegerUnsigned(Option<u64>),
        HugeInt,
        UHugeInt,
        UInt8,
        UInt16,
        UInt32,
        UInt64,
        UInt128,
        UInt256,
        BigInt(Option<u64>),
        BigIntUnsigned(Option<u64>),
        UBigInt,
        Int8Unsigned(Option<u64>),
        Signed,
        SignedInteger,
        Unsigned,
        UnsignedInteger,
        Float4,
        Float32,
        Float64,
        Real,
        RealUnsigned,
        Float8,
        Double(sqlparser::ast::ExactNumberInfo),
        DoubleUnsigned(sqlparser::ast::ExactNumberInfo),
        DoublePrecision,
        DoublePrecisionUnsigned,
        Zerofill(Box<DataType>),
        Bool,
        Boolean,
        Date,
        Date32,
        Time(Option<u64>, sqlparser::ast::TimezoneInfo),
        Datetime(Option<u64>),
        Datetime64(u64, Option<String>),
        Timestamp(Option<u64>, sqlparser::ast::TimezoneInfo),
        TimestampNtz(Option<u64>),
        Interval {
            fields: Option<sqlparser::ast::IntervalFields>,
            precision: Option<u64>,
        },
        JSON,
        JSONB,
        Regclass,
        Text,
        TinyText,
        MediumText,
        LongText,
        String(Option<u64>),
        Collate(Box<DataType>, ObjectName),
        FixedString(u64),
        Bytea,
        Bit(Option<u64>),
        BitVarying(Option<u64>),
        VarBit(Option<u64>),
        Custom(ObjectName, Vec<sqlparser::ast::TypeModifier>),
        Array(ArrayElemTypeDef),
        Map(Box<DataType>, Box<DataType>, sqlparser::ast::MapBracketKind),
        Tuple(Vec<StructField>),
        Nested(Vec<ColumnDef>),
        Object(Vec<ColumnDef>),
        Enum(Vec<EnumMember>, Option<u8>),
        Set(Vec<String>),
        Struct(Vec<StructField>, sqlparser::ast::StructBracketKind),
        Union(Vec<UnionField>),
        Nullable(Box<DataType>),
        LowCardinality(Box<DataType>),
        Unspecified,
        Trigger,
        AnyType,
        GeometricType(sqlparser::ast::GeometricTypeKind),
        TsVector,
        TsQuery,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Declare {
        pub names: Vec<sqlparser::ast::Ident>,
        pub data_type: Option<DataType>,
        pub assignment: Option<DeclareAssignment>,
        pub declare_type: Option<sqlparser::ast::DeclareType>,
        pub binary: Option<bool>,
        pub sensitive: Option<bool>,
        pub scroll: Option<bool>,
        pub hold: Option<bool>,
        pub for_query: Option<Box<Query>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum DeclareAssignment {
        Expr(Box<Expr>),
        Default(Box<Expr>),
        DuckAssignment(Box<Expr>),
        For(Box<Expr>),
        MsSqlAssignment(Box<Expr>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Deduplicate {
        All,
        ByExpression(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum DefaultPrivilegesOption {
        ForRole(Vec<sqlparser::ast::Ident>),
        InSchema(Vec<ObjectName>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Delete {
        pub delete_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub optimizer_hints: Vec<sqlparser::ast::OptimizerHint>,
        pub tables: Vec<ObjectName>,
        pub from: FromTable,
        pub on_cluster: Option<sqlparser::ast::Ident>,
        pub using: Option<Vec<TableWithJoins>>,
        pub selection: Option<Expr>,
        pub returning: Option<Vec<SelectItem>>,
        pub output: Option<OutputClause>,
        pub order_by: Vec<OrderByExpr>,
        pub limit: Option<Expr>,
        pub settings: Option<Vec<Setting>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DenyStatement {
        pub privileges: Privileges,
        pub objects: GrantObjects,
        pub grantees: Vec<Grantee>,
        pub granted_by: Option<sqlparser::ast::Ident>,
        pub cascade: Option<sqlparser::ast::CascadeOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DictionaryField {
        pub key: sqlparser::ast::Ident,
        pub value: Box<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Distinct {
        All,
        Distinct,
        On(Vec<Expr>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DoUpdate {
        pub assignments: Vec<Assignment>,
        pub selection: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropDomain {
        pub if_exists: bool,
        pub name: ObjectName,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropFunction {
        pub if_exists: bool,
        pub func_desc: Vec<FunctionDesc>,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropOperator {
        pub if_exists: bool,
        pub operators: Vec<DropOperatorSignature>,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropOperatorClass {
        pub if_exists: bool,
        pub names: Vec<ObjectName>,
        pub using: sqlparser::ast::Ident,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropOperatorFamily {
        pub if_exists: bool,
        pub names: Vec<ObjectName>,
        pub using: sqlparser::ast::Ident,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropOperatorSignature {
        pub name: ObjectName,
        pub left_type: Option<DataType>,
        pub right_type: DataType,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropPolicy {
        pub if_exists: bool,
        pub name: sqlparser::ast::Ident,
        pub table_name: ObjectName,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropRule {
        pub if_exists: bool,
        pub name: sqlparser::ast::Ident,
        pub table_name: ObjectName,
        pub drop_behavior: Option<sqlparser::ast::DropBehavior>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct DropTrigger {
        pub if_exists: bool,
        pub trigger_name: ObjectName,
        pub table_name: Option<ObjectName>,
        pub option: Option<sqlparser::ast::ReferentialAction>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum EnumMember {
        Name(String),
        NamedValue(String, Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExceptionWhen {
        pub idents: Vec<sqlparser::ast::Ident>,
        pub statements: Vec<Statement>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExcludeConstraint {
        pub name: Option<sqlparser::ast::Ident>,
        pub index_method: Option<sqlparser::ast::Ident>,
        pub elements: Vec<ExcludeConstraintElement>,
        pub include: Vec<sqlparser::ast::Ident>,
        pub where_clause: Option<Box<Expr>>,
        pub characteristics: Option<sqlparser::ast::ConstraintCharacteristics>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExcludeConstraintElement {
        pub column: IndexColumn,
        pub operator: sqlparser::ast::ExcludeConstraintOperator,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ExcludeSelectItem {
        Single(ObjectName),
        Multiple(Vec<ObjectName>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExportData {
        pub options: Vec<SqlOption>,
        pub query: Box<Query>,
        pub connection: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExprWithAlias {
        pub expr: Expr,
        pub alias: Option<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ExprWithAliasAndOrderBy {
        pub expr: ExprWithAlias,
        pub order_by: OrderByOptions,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Fetch {
        pub with_ties: bool,
        pub percent: bool,
        pub quantity: Option<Expr>,
    }

    #[mirrors(sqlparser::ast::helpers::stmt_data_loading::FileStagingCommand)]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct FileStagingCommand {
        pub stage: ObjectName,
        pub pattern: Option<String>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ForValues {
        In(Vec<Expr>),
        From {
            from: Vec<PartitionBoundValue>,
            to: Vec<PartitionBoundValue>,
        },
        With {
            modulus: u64,
            remainder: u64,
        },
        Default,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ForeignDataWrapperRoutineClause {
        Handler(ObjectName),
        NoHandler,
        Validator(ObjectName),
        NoValidator,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ForeignKeyConstraint {
        pub name: Option<sqlparser::ast::Ident>,
        pub index_name: Option<sqlparser::ast::Ident>,
        pub columns: Vec<sqlparser::ast::Ident>,
        pub foreign_table: ObjectName,
        pub referred_columns: Vec<sqlparser::ast::Ident>,
        pub on_delete: Option<sqlparser::ast::ReferentialAction>,
        pub on_update: Option<sqlparser::ast::ReferentialAction>,
        pub match_kind: Option<sqlparser::ast::ConstraintReferenceMatchKind>,
        pub characteristics: Option<sqlparser::ast::ConstraintCharacteristics>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FromTable {
        WithFromKeyword(Vec<TableWithJoins>),
        WithoutKeyword(Vec<TableWithJoins>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct FullTextOrSpatialConstraint {
        pub fulltext: bool,
        pub index_type_display: sqlparser::ast::KeyOrIndexDisplay,
        pub opt_index_name: Option<sqlparser::ast::Ident>,
        pub columns: Vec<IndexColumn>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Function {
        pub name: ObjectName,
        pub uses_odbc_syntax: bool,
        pub parameters: FunctionArguments,
        pub args: FunctionArguments,
        pub within_group: Vec<OrderByExpr>,
        pub filter: Option<Box<Expr>>,
        pub null_treatment: Option<sqlparser::ast::NullTreatment>,
        pub over: Option<WindowType>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionArg {
        Named {
            name: sqlparser::ast::Ident,
            arg: FunctionArgExpr,
            operator: sqlparser::ast::FunctionArgOperator,
        },
        ExprNamed {
            name: Expr,
            arg: FunctionArgExpr,
            operator: sqlparser::ast::FunctionArgOperator,
        },
        Unnamed(FunctionArgExpr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionArgExpr {
        Expr(Expr),
        QualifiedWildcard(ObjectName),
        Wildcard,
        WildcardWithOptions(WildcardAdditionalOptions),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionArgumentClause {
        IgnoreOrRespectNulls(sqlparser::ast::NullTreatment),
        Where(Expr),
        OrderBy(Vec<OrderByExpr>),
        Limit(Expr),
        OnOverflow(ListAggOnOverflow),
        Having(HavingBound),
        Separator(sqlparser::ast::ValueWithSpan),
        JsonNullClause(sqlparser::ast::JsonNullClause),
        JsonReturningClause(JsonReturningClause),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct FunctionArgumentList {
        pub duplicate_treatment: Option<sqlparser::ast::DuplicateTreatment>,
        pub args: Vec<FunctionArg>,
        pub clauses: Vec<FunctionArgumentClause>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionArguments {
        None,
        Subquery(Box<Query>),
        List(FunctionArgumentList),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct FunctionDefinitionSetParam {
        pub name: ObjectName,
        pub value: FunctionSetValue,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct FunctionDesc {
        pub name: ObjectName,
        pub args: Option<Vec<OperateFunctionArg>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionReturnType {
        DataType(DataType),
        SetOf(DataType),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum FunctionSetValue {
        Default,
        Values(Vec<Expr>),
        FromCurrent,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Grant {
        pub privileges: Privileges,
        pub objects: Option<GrantObjects>,
        pub grantees: Vec<Grantee>,
        pub with_grant_option: bool,
        pub as_grantor: Option<sqlparser::ast::Ident>,
        pub granted_by: Option<sqlparser::ast::Ident>,
        pub current_grants: Option<sqlparser::ast::CurrentGrantsKind>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum GrantObjects {
        AllSequencesInSchema { schemas: Vec<ObjectName> },
        AllTablesInSchema { schemas: Vec<ObjectName> },
        AllViewsInSchema { schemas: Vec<ObjectName> },
        AllMaterializedViewsInSchema { schemas: Vec<ObjectName> },
        AllExternalTablesInSchema { schemas: Vec<ObjectName> },
        AllFunctionsInSchema { schemas: Vec<ObjectName> },
        AllProceduresInSchema { schemas: Vec<ObjectName> },
        AllRoutinesInSchema { schemas: Vec<ObjectName> },
        FutureSchemasInDatabase { databases: Vec<ObjectName> },
        FutureTablesInSchema { schemas: Vec<ObjectName> },
        FutureViewsInSchema { schemas: Vec<ObjectName> },
        FutureExternalTablesInSchema { schemas: Vec<ObjectName> },
        FutureMaterializedViewsInSchema { schemas: Vec<ObjectName> },
        FutureSequencesInSchema { schemas: Vec<ObjectName> },
        Databases(Vec<ObjectName>),
        Schemas(Vec<ObjectName>),
        Sequences(Vec<ObjectName>),
        Tables(Vec<ObjectName>),
        Views(Vec<ObjectName>),
        Warehouses(Vec<ObjectName>),
        Integrations(Vec<ObjectName>),
        ResourceMonitors(Vec<ObjectName>),
        Users(Vec<ObjectName>),
        ComputePools(Vec<ObjectName>),
        Connections(Vec<ObjectName>),
        FailoverGroup(Vec<ObjectName>),
        ReplicationGroup(Vec<ObjectName>),
        ExternalVolumes(Vec<ObjectName>),
        Procedures(Vec<FunctionDesc>),
        Functions(Vec<FunctionDesc>),
        Routines(Vec<FunctionDesc>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct GrantRole {
        pub roles: Vec<sqlparser::ast::Ident>,
        pub grantees: Vec<Grantee>,
        pub options: Vec<sqlparser::ast::RoleGrantOption>,
        pub granted_by: Option<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Grantee {
        pub grantee_type: sqlparser::ast::GranteesType,
        pub name: Option<GranteeName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum GranteeName {
        ObjectName(ObjectName),
        UserHost {
            user: sqlparser::ast::Ident,
            host: sqlparser::ast::Ident,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum GroupByExpr {
        All(Vec<GroupByWithModifier>),
        Expressions(Vec<Expr>, Vec<GroupByWithModifier>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum GroupByWithModifier {
        Rollup,
        Cube,
        Totals,
        GroupingSets(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct HavingBound(pub sqlparser::ast::HavingBoundKind, pub Expr);

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum HiveDistributionStyle {
        PARTITIONED {
            columns: Vec<ColumnDef>,
        },
        SKEWED {
            columns: Vec<ColumnDef>,
            on: Vec<ColumnDef>,
            stored_as_directories: bool,
        },
        NONE,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct HiveFormat {
        pub row_format: Option<sqlparser::ast::HiveRowFormat>,
        pub serde_properties: Option<Vec<SqlOption>>,
        pub storage: Option<HiveIOFormat>,
        pub location: Option<String>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum HiveIOFormat {
        IOF {
            input_format: Expr,
            output_format: Expr,
        },
        FileFormat {
            format: sqlparser::ast::FileFormat,
        },
        Using {
            format: sqlparser::ast::Ident,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct HiveLoadDataFormat {
        pub serde: Expr,
        pub input_format: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct IdentityParameters {
        pub seed: Expr,
        pub increment: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct IdentityProperty {
        pub parameters: Option<IdentityPropertyFormatKind>,
        pub order: Option<sqlparser::ast::IdentityPropertyOrder>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum IdentityPropertyFormatKind {
        FunctionCall(IdentityParameters),
        StartAndIncrement(IdentityParameters),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum IdentityPropertyKind {
        Autoincrement(IdentityProperty),
        Identity(IdentityProperty),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct IfStatement {
        pub if_block: ConditionalStatementBlock,
        pub elseif_blocks: Vec<ConditionalStatementBlock>,
        pub else_block: Option<ConditionalStatementBlock>,
        pub end_token: Option<sqlparser::ast::helpers::attached_token::AttachedToken>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum InTarget {
        List(Vec<Expr>),
        Subquery(Box<Query>),
        Unnest(Box<Expr>),
        Table {
            name: ObjectName,
            args: Option<Vec<FunctionArg>>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct IndexColumn {
        pub column: OrderByExpr,
        pub operator_class: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct IndexConstraint {
        pub display_as_key: bool,
        pub name: Option<sqlparser::ast::Ident>,
        pub index_type: Option<sqlparser::ast::IndexType>,
        pub columns: Vec<IndexColumn>,
        pub index_options: Vec<sqlparser::ast::IndexOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct InputFormatClause {
        pub ident: sqlparser::ast::Ident,
        pub values: Vec<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Insert {
        pub insert_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub optimizer_hints: Vec<sqlparser::ast::OptimizerHint>,
        pub or: Option<sqlparser::ast::SqliteOnConflict>,
        pub ignore: bool,
        pub into: bool,
        pub table: TableObject,
        pub table_alias: Option<sqlparser::ast::TableAliasWithoutColumns>,
        pub columns: Vec<ObjectName>,
        pub by_name: bool,
        pub overwrite: bool,
        pub source: Option<Box<Query>>,
        pub assignments: Vec<Assignment>,
        pub partitioned: Option<Vec<Expr>>,
        pub after_columns: Vec<sqlparser::ast::Ident>,
        pub overriding: Option<sqlparser::ast::InsertOverriding>,
        pub has_table_keyword: bool,
        pub on: Option<OnInsert>,
        pub returning: Option<Vec<SelectItem>>,
        pub output: Option<OutputClause>,
        pub replace_into: bool,
        pub priority: Option<sqlparser::ast::MysqlInsertPriority>,
        pub insert_alias: Option<InsertAliases>,
        pub settings: Option<Vec<Setting>>,
        pub format_clause: Option<InputFormatClause>,
        pub multi_table_insert_type: Option<sqlparser::ast::MultiTableInsertType>,
        pub multi_table_into_clauses: Vec<MultiTableInsertIntoClause>,
        pub multi_table_when_clauses: Vec<MultiTableInsertWhenClause>,
        pub multi_table_else_clause: Option<Vec<MultiTableInsertIntoClause>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct InsertAliases {
        pub row_alias: ObjectName,
        pub col_aliases: Option<Vec<sqlparser::ast::Ident>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Interpolate {
        pub exprs: Option<Vec<InterpolateExpr>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct InterpolateExpr {
        pub column: sqlparser::ast::Ident,
        pub expr: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Interval {
        pub value: Box<Expr>,
        pub leading_field: Option<sqlparser::ast::DateTimeField>,
        pub leading_precision: Option<u64>,
        pub last_field: Option<sqlparser::ast::DateTimeField>,
        pub fractional_seconds_precision: Option<u64>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Join {
        pub relation: TableFactor,
        pub global: bool,
        pub join_operator: JoinOperator,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum JoinConstraint {
        On(Expr),
        Using(Vec<ObjectName>),
        UsingAlias(Vec<ObjectName>, sqlparser::ast::Ident),
        Natural,
        None,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum JoinOperator {
        Join(JoinConstraint),
        Inner(JoinConstraint),
        Left(JoinConstraint),
        LeftOuter(JoinConstraint),
        Right(JoinConstraint),
        RightOuter(JoinConstraint),
        FullOuter(JoinConstraint),
        CrossJoin(JoinConstraint),
        Semi(JoinConstraint),
        LeftSemi(JoinConstraint),
        RightSemi(JoinConstraint),
        Anti(JoinConstraint),
        LeftAnti(JoinConstraint),
        RightAnti(JoinConstraint),
        CrossApply,
        OuterApply,
        AsOf {
            match_condition: Expr,
            constraint: JoinConstraint,
        },
        StraightJoin(JoinConstraint),
        ArrayJoin,
        LeftArrayJoin,
        InnerArrayJoin,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct JsonPath {
        pub path: Vec<JsonPathElem>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum JsonPathElem {
        Dot { key: String, quoted: bool },
        Bracket { key: Expr },
        ColonBracket { key: Expr },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct JsonReturningClause {
        pub data_type: DataType,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum JsonTableColumn {
        Named(JsonTableNamedColumn),
        ForOrdinality(sqlparser::ast::Ident),
        Nested(JsonTableNestedColumn),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct JsonTableNamedColumn {
        pub name: sqlparser::ast::Ident,
        pub r#type: DataType,
        pub path: sqlparser::ast::ValueWithSpan,
        pub exists: bool,
        pub on_empty: Option<sqlparser::ast::JsonTableColumnErrorHandling>,
        pub on_error: Option<sqlparser::ast::JsonTableColumnErrorHandling>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct JsonTableNestedColumn {
        pub path: sqlparser::ast::ValueWithSpan,
        pub columns: Vec<JsonTableColumn>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct LambdaFunction {
        pub params: OneOrManyWithParens<LambdaFunctionParameter>,
        pub body: Box<Expr>,
        pub syntax: sqlparser::ast::LambdaSyntax,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct LambdaFunctionParameter {
        pub name: sqlparser::ast::Ident,
        pub data_type: Option<DataType>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct LateralView {
        pub lateral_view: Expr,
        pub lateral_view_name: ObjectName,
        pub lateral_col_alias: Vec<sqlparser::ast::Ident>,
        pub outer: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum LimitClause {
        LimitOffset {
            limit: Option<Expr>,
            offset: Option<Offset>,
            limit_by: Vec<Expr>,
        },
        OffsetCommaLimit {
            offset: Expr,
            limit: Expr,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ListAggOnOverflow {
        Error,
        Truncate {
            filler: Option<Box<Expr>>,
            with_count: bool,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Lock {
        pub tables: Vec<LockTableTarget>,
        pub lock_mode: Option<sqlparser::ast::LockTableMode>,
        pub nowait: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct LockClause {
        pub lock_type: sqlparser::ast::LockType,
        pub of: Option<ObjectName>,
        pub nonblock: Option<sqlparser::ast::NonBlock>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct LockTableTarget {
        pub name: ObjectName,
        pub only: bool,
        pub has_asterisk: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MacroArg {
        pub name: sqlparser::ast::Ident,
        pub default_expr: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum MacroDefinition {
        Expr(Expr),
        Table(Box<Query>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Map {
        pub entries: Vec<MapEntry>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MapEntry {
        pub key: Box<Expr>,
        pub value: Box<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Measure {
        pub expr: Expr,
        pub alias: sqlparser::ast::Ident,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MemberOf {
        pub value: Box<Expr>,
        pub array: Box<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Merge {
        pub merge_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub optimizer_hints: Vec<sqlparser::ast::OptimizerHint>,
        pub into: bool,
        pub table: TableFactor,
        pub source: TableFactor,
        pub on: Box<Expr>,
        pub clauses: Vec<MergeClause>,
        pub output: Option<OutputClause>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum MergeAction {
        Insert(MergeInsertExpr),
        Update(MergeUpdateExpr),
        Delete {
            delete_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        },
        DoNothing {
            do_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            nothing_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MergeClause {
        pub when_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub clause_kind: sqlparser::ast::MergeClauseKind,
        pub predicate: Option<Expr>,
        pub action: MergeAction,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MergeInsertExpr {
        pub insert_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub columns: Vec<ObjectName>,
        pub kind_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub kind: MergeInsertKind,
        pub insert_predicate: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum MergeInsertKind {
        Values(Values),
        Row,
        Wildcard,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MergeUpdateExpr {
        pub update_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub kind: MergeUpdateKind,
        pub update_predicate: Option<Expr>,
        pub delete_predicate: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum MergeUpdateKind {
        Set(Vec<Assignment>),
        Wildcard,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Msck {
        pub table_name: ObjectName,
        pub repair: bool,
        pub partition_action: Option<sqlparser::ast::AddDropSync>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MultiTableInsertIntoClause {
        pub table_name: ObjectName,
        pub columns: Vec<sqlparser::ast::Ident>,
        pub values: Option<MultiTableInsertValues>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum MultiTableInsertValue {
        Expr(Expr),
        Default,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MultiTableInsertValues {
        pub values: Vec<MultiTableInsertValue>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct MultiTableInsertWhenClause {
        pub condition: Expr,
        pub into_clauses: Vec<MultiTableInsertIntoClause>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct NamedWindowDefinition(pub sqlparser::ast::Ident, pub NamedWindowExpr);

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum NamedWindowExpr {
        NamedWindow(sqlparser::ast::Ident),
        WindowSpec(WindowSpec),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ObjectName(pub Vec<ObjectNamePart>);

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ObjectNamePart {
        Identifier(sqlparser::ast::Ident),
        Function(ObjectNamePartFunction),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ObjectNamePartFunction {
        pub name: sqlparser::ast::Ident,
        pub args: Vec<FunctionArg>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Offset {
        pub value: Expr,
        pub rows: sqlparser::ast::OffsetRows,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OnConflict {
        pub conflict_target: Option<ConflictTarget>,
        pub action: OnConflictAction,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OnConflictAction {
        DoNothing,
        DoUpdate(DoUpdate),
    }

    #[non_exhaustive]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OnInsert {
        DuplicateKeyUpdate(Vec<Assignment>),
        OnConflict(OnConflict),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OneOrManyWithParens<T> {
        One(T),
        Many(Vec<T>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OpenJsonTableColumn {
        pub name: sqlparser::ast::Ident,
        pub r#type: DataType,
        pub path: Option<String>,
        pub as_json: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OperateFunctionArg {
        pub mode: Option<sqlparser::ast::ArgMode>,
        pub name: Option<sqlparser::ast::Ident>,
        pub data_type: DataType,
        pub default_expr: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OperatorArgTypes {
        pub left: DataType,
        pub right: DataType,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OperatorClassItem {
        Operator {
            strategy_number: u64,
            operator_name: ObjectName,
            op_types: Option<OperatorArgTypes>,
            purpose: Option<OperatorPurpose>,
        },
        Function {
            support_number: u64,
            op_types: Option<Vec<DataType>>,
            function_name: ObjectName,
            argument_types: Vec<DataType>,
        },
        Storage {
            storage_type: DataType,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OperatorFamilyDropItem {
        Operator {
            strategy_number: u64,
            op_types: Vec<DataType>,
        },
        Function {
            support_number: u64,
            op_types: Vec<DataType>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OperatorFamilyItem {
        Operator {
            strategy_number: u64,
            operator_name: ObjectName,
            op_types: Vec<DataType>,
            purpose: Option<OperatorPurpose>,
        },
        Function {
            support_number: u64,
            op_types: Option<Vec<DataType>>,
            function_name: ObjectName,
            argument_types: Vec<DataType>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OperatorOption {
        Restrict(Option<ObjectName>),
        Join(Option<ObjectName>),
        Commutator(ObjectName),
        Negator(ObjectName),
        Hashes,
        Merges,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OperatorPurpose {
        ForSearch,
        ForOrderBy { sort_family: ObjectName },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OrderBy {
        pub kind: OrderByKind,
        pub interpolate: Option<Interpolate>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OrderByExpr {
        pub expr: Expr,
        pub options: OrderByOptions,
        pub with_fill: Option<WithFill>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OrderByKind {
        All(OrderByOptions),
        Expressions(Vec<OrderByExpr>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct OrderByOptions {
        pub sort: Option<OrderBySort>,
        pub nulls_first: Option<bool>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OrderBySort {
        Asc,
        Desc,
        Using(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum OutputClause {
        Output {
            output_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            select_items: Vec<SelectItem>,
            into_table: Option<SelectInto>,
        },
        Returning {
            returning_token: sqlparser::ast::helpers::attached_token::AttachedToken,
            select_items: Vec<SelectItem>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Parens<T> {
        pub opening_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub content: T,
        pub closing_token: sqlparser::ast::helpers::attached_token::AttachedToken,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Partition {
        Identifier(sqlparser::ast::Ident),
        Expr(Expr),
        Part(Expr),
        Partitions(Vec<Expr>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum PartitionBoundValue {
        Expr(Expr),
        MinValue,
        MaxValue,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Password {
        Password(Expr),
        NullPassword,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum PipeOperator {
        Limit {
            expr: Expr,
            offset: Option<Expr>,
        },
        Where {
            expr: Expr,
        },
        OrderBy {
            exprs: Vec<OrderByExpr>,
        },
        Select {
            exprs: Vec<SelectItem>,
        },
        Extend {
            exprs: Vec<SelectItem>,
        },
        Set {
            assignments: Vec<Assignment>,
        },
        Drop {
            columns: Vec<sqlparser::ast::Ident>,
        },
        As {
            alias: sqlparser::ast::Ident,
        },
        Aggregate {
            full_table_exprs: Vec<ExprWithAliasAndOrderBy>,
            group_by_expr: Vec<ExprWithAliasAndOrderBy>,
        },
        TableSample {
            sample: Box<TableSample>,
        },
        Rename {
            mappings: Vec<sqlparser::ast::IdentWithAlias>,
        },
        Union {
            set_quantifier: sqlparser::ast::SetQuantifier,
            queries: Vec<Query>,
        },
        Intersect {
            set_quantifier: sqlparser::ast::SetQuantifier,
            queries: Vec<Query>,
        },
        Except {
            set_quantifier: sqlparser::ast::SetQuantifier,
            queries: Vec<Query>,
        },
        Call {
            function: Function,
            alias: Option<sqlparser::ast::Ident>,
        },
        Pivot {
            aggregate_functions: Vec<ExprWithAlias>,
            value_column: Vec<sqlparser::ast::Ident>,
            value_source: PivotValueSource,
            alias: Option<sqlparser::ast::Ident>,
        },
        Unpivot {
            value_column: sqlparser::ast::Ident,
            name_column: sqlparser::ast::Ident,
            unpivot_columns: Vec<sqlparser::ast::Ident>,
            alias: Option<sqlparser::ast::Ident>,
        },
        Join(Join),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum PivotValueSource {
        List(Vec<ExprWithAlias>),
        Any(Vec<OrderByExpr>),
        Subquery(Box<Query>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct PrimaryKeyConstraint {
        pub name: Option<sqlparser::ast::Ident>,
        pub index_name: Option<sqlparser::ast::Ident>,
        pub index_type: Option<sqlparser::ast::IndexType>,
        pub columns: Vec<IndexColumn>,
        pub include: Vec<sqlparser::ast::Ident>,
        pub index_options: Vec<sqlparser::ast::IndexOption>,
        pub characteristics: Option<sqlparser::ast::ConstraintCharacteristics>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct PrintStatement {
        pub message: Box<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Privileges {
        All { with_privileges_keyword: bool },
        Actions(Vec<Action>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ProcedureParam {
        pub name: sqlparser::ast::Ident,
        pub data_type: DataType,
        pub mode: Option<sqlparser::ast::ArgMode>,
        pub default: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ProjectionSelect {
        pub projection: Vec<SelectItem>,
        pub order_by: Option<OrderBy>,
        pub group_by: Option<GroupByExpr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct RaiseStatement {
        pub value: Option<RaiseStatementValue>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum RaiseStatementValue {
        UsingMessage(Expr),
        Expr(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct RefreshMaterializedView {
        pub concurrently: bool,
        pub name: ObjectName,
        pub with_data: Option<bool>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct RenameTable {
        pub old_name: ObjectName,
        pub new_name: ObjectName,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum RenameTableNameKind {
        As(ObjectName),
        To(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ReplaceSelectElement {
        pub expr: Expr,
        pub column_name: sqlparser::ast::Ident,
        pub as_keyword: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ReplaceSelectItem {
        pub items: Vec<Box<ReplaceSelectElement>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Reset {
        ALL,
        SessionAuthorization,
        ConfigurationParameter(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ResetConfig {
        ALL,
        ConfigName(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ResetStatement {
        pub reset: Reset,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ReturnStatement {
        pub value: Option<ReturnStatementValue>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ReturnStatementValue {
        Expr(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Revoke {
        pub grant_option_for: bool,
        pub privileges: Privileges,
        pub objects: Option<GrantObjects>,
        pub grantees: Vec<Grantee>,
        pub granted_by: Option<sqlparser::ast::Ident>,
        pub cascade: Option<sqlparser::ast::CascadeOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct RevokeRole {
        pub option_for: Option<sqlparser::ast::Ident>,
        pub roles: Vec<sqlparser::ast::Ident>,
        pub grantees: Vec<Grantee>,
        pub granted_by: Option<sqlparser::ast::Ident>,
        pub cascade: Option<sqlparser::ast::CascadeOption>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum RoleOption {
        BypassRLS(bool),
        ConnectionLimit(Expr),
        CreateDB(bool),
        CreateRole(bool),
        Inherit(bool),
        Login(bool),
        Password(Password),
        Replication(bool),
        SuperUser(bool),
        ValidUntil(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct RowAccessPolicy {
        pub policy: ObjectName,
        pub on: Vec<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SchemaName {
        Simple(ObjectName),
        UnnamedAuthorization(sqlparser::ast::Ident),
        NamedAuthorization(ObjectName, sqlparser::ast::Ident),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Select {
        pub select_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub optimizer_hints: Vec<sqlparser::ast::OptimizerHint>,
        pub distinct: Option<Distinct>,
        pub select_modifiers: Option<sqlparser::ast::SelectModifiers>,
        pub top: Option<Top>,
        pub top_before_distinct: bool,
        pub projection: Vec<SelectItem>,
        pub exclude: Option<ExcludeSelectItem>,
        pub into: Option<SelectInto>,
        pub from: Vec<TableWithJoins>,
        pub lateral_views: Vec<LateralView>,
        pub prewhere: Option<Expr>,
        pub selection: Option<Expr>,
        pub connect_by: Vec<ConnectByKind>,
        pub group_by: GroupByExpr,
        pub cluster_by: Vec<Expr>,
        pub distribute_by: Vec<Expr>,
        pub sort_by: Vec<OrderByExpr>,
        pub having: Option<Expr>,
        pub named_window: Vec<NamedWindowDefinition>,
        pub qualify: Option<Expr>,
        pub window_before_qualify: bool,
        pub value_table_mode: Option<sqlparser::ast::ValueTableMode>,
        pub flavor: sqlparser::ast::SelectFlavor,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct SelectInto {
        pub temporary: bool,
        pub unlogged: bool,
        pub table: bool,
        pub targets: Vec<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SelectItem {
        UnnamedExpr(Expr),
        ExprWithAlias {
            expr: Expr,
            alias: sqlparser::ast::Ident,
        },
        ExprWithAliases {
            expr: Expr,
            aliases: Vec<sqlparser::ast::Ident>,
        },
        QualifiedWildcard(SelectItemQualifiedWildcardKind, WildcardAdditionalOptions),
        Wildcard(WildcardAdditionalOptions),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SelectItemQualifiedWildcardKind {
        ObjectName(ObjectName),
        Expr(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SequenceOptions {
        DataType(DataType),
        IncrementBy(Expr, bool),
        MinValue(Option<Expr>),
        MaxValue(Option<Expr>),
        StartWith(Expr, bool),
        Cache(Expr),
        Cycle(bool),
        OwnedBy(Option<ObjectName>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Set {
        SingleAssignment {
            scope: Option<sqlparser::ast::ContextModifier>,
            hivevar: bool,
            variable: ObjectName,
            values: Vec<Expr>,
        },
        ParenthesizedAssignments {
            variables: Vec<ObjectName>,
            values: Vec<Expr>,
        },
        MultipleAssignments {
            assignments: Vec<SetAssignment>,
        },
        SetSessionAuthorization(sqlparser::ast::SetSessionAuthorizationParam),
        SetSessionParam(SetSessionParamKind),
        SetRole {
            context_modifier: Option<sqlparser::ast::ContextModifier>,
            role_name: Option<sqlparser::ast::Ident>,
        },
        SetTimeZone {
            local: bool,
            value: Expr,
        },
        SetNames {
            charset_name: sqlparser::ast::Ident,
            collation_name: Option<String>,
        },
        SetNamesDefault {},
        SetTransaction {
            modes: Vec<sqlparser::ast::TransactionMode>,
            snapshot: Option<sqlparser::ast::ValueWithSpan>,
            session: bool,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct SetAssignment {
        pub scope: Option<sqlparser::ast::ContextModifier>,
        pub name: ObjectName,
        pub value: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SetConfigValue {
        Default,
        FromCurrent,
        Value(Expr),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SetExpr {
        Select(Box<Select>),
        Query(Box<Query>),
        SetOperation {
            left: Box<SetExpr>,
            op: sqlparser::ast::SetOperator,
            set_quantifier: sqlparser::ast::SetQuantifier,
            right: Box<SetExpr>,
        },
        Values(Values),
        Insert(Statement),
        Update(Statement),
        Delete(Statement),
        Merge(Statement),
        Table(Box<sqlparser::ast::Table>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct SetSessionParamIdentityInsert {
        pub obj: ObjectName,
        pub value: sqlparser::ast::SessionParamValue,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SetSessionParamKind {
        Generic(sqlparser::ast::SetSessionParamGeneric),
        IdentityInsert(SetSessionParamIdentityInsert),
        Offsets(sqlparser::ast::SetSessionParamOffsets),
        Statistics(sqlparser::ast::SetSessionParamStatistics),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Setting {
        pub key: sqlparser::ast::Ident,
        pub value: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ShowCharset {
        pub is_shorthand: bool,
        pub filter: Option<ShowStatementFilter>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ShowObjects {
        pub terse: bool,
        pub show_options: ShowStatementOptions,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ShowStatementFilter {
        Like(String),
        ILike(String),
        Where(Expr),
        NoKeyword(String),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum ShowStatementFilterPosition {
        Infix(ShowStatementFilter),
        Suffix(ShowStatementFilter),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ShowStatementIn {
        pub clause: sqlparser::ast::ShowStatementInClause,
        pub parent_type: Option<sqlparser::ast::ShowStatementInParentType>,
        pub parent_name: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ShowStatementOptions {
        pub show_in: Option<ShowStatementIn>,
        pub starts_with: Option<sqlparser::ast::ValueWithSpan>,
        pub limit: Option<Expr>,
        pub limit_from: Option<sqlparser::ast::ValueWithSpan>,
        pub filter_position: Option<ShowStatementFilterPosition>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum SqlOption {
        Clustered(sqlparser::ast::TableOptionsClustered),
        Ident(ObjectName),
        KeyValue {
            key: ObjectName,
            value: Expr,
        },
        Partition {
            column_name: sqlparser::ast::Ident,
            range_direction: Option<sqlparser::ast::PartitionRangeDirection>,
            for_values: Vec<Expr>,
        },
        Comment(sqlparser::ast::CommentDef),
        TableSpace(sqlparser::ast::TablespaceOption),
        NamedParenthesizedList(sqlparser::ast::NamedParenthesizedList),
    }

    #[mirrors(sqlparser::ast::helpers::stmt_data_loading::StageLoadSelectItemKind)]
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum StageLoadSelectItemKind {
        SelectItem(SelectItem),
        StageLoadSelectItem(sqlparser::ast::helpers::stmt_data_loading::StageLoadSelectItem),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct StorageLifecyclePolicy {
        pub policy: ObjectName,
        pub on: Vec<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct StructField {
        pub field_name: Option<sqlparser::ast::Ident>,
        pub field_type: DataType,
        pub options: Option<Vec<SqlOption>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Subscript {
        Index {
            index: Expr,
        },
        Slice {
            lower_bound: Option<Expr>,
            upper_bound: Option<Expr>,
            stride: Option<Expr>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct SymbolDefinition {
        pub symbol: sqlparser::ast::Ident,
        pub definition: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableAlias {
        pub explicit: bool,
        pub name: sqlparser::ast::Ident,
        pub columns: Vec<TableAliasColumnDef>,
        pub at: Option<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableAliasColumnDef {
        pub name: sqlparser::ast::Ident,
        pub data_type: Option<DataType>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TableConstraint {
        Unique(UniqueConstraint),
        PrimaryKey(PrimaryKeyConstraint),
        ForeignKey(ForeignKeyConstraint),
        Check(CheckConstraint),
        Index(IndexConstraint),
        FulltextOrSpatial(FullTextOrSpatialConstraint),
        PrimaryKeyUsingIndex(sqlparser::ast::ConstraintUsingIndex),
        UniqueUsingIndex(sqlparser::ast::ConstraintUsingIndex),
        Exclude(ExcludeConstraint),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TableFactor {
        Table {
            name: ObjectName,
            alias: Option<TableAlias>,
            args: Option<TableFunctionArgs>,
            with_hints: Vec<Expr>,
            version: Option<TableVersion>,
            with_ordinality: bool,
            partitions: Vec<sqlparser::ast::Ident>,
            json_path: Option<JsonPath>,
            sample: Option<TableSampleKind>,
            index_directives: Vec<sqlparser::ast::TableIndexDirective>,
            inheritance: Option<sqlparser::ast::TableInheritance>,
        },
        Derived {
            lateral: bool,
            subquery: Box<Query>,
            alias: Option<TableAlias>,
            sample: Option<TableSampleKind>,
        },
        TableFunction {
            expr: Expr,
            alias: Option<TableAlias>,
        },
        Function {
            lateral: bool,
            name: ObjectName,
            args: Vec<FunctionArg>,
            with_ordinality: bool,
            alias: Option<TableAlias>,
        },
        UNNEST {
            alias: Option<TableAlias>,
            array_exprs: Vec<Expr>,
            with_offset: bool,
            with_offset_alias: Option<sqlparser::ast::Ident>,
            with_ordinality: bool,
        },
        JsonTable {
            json_expr: Expr,
            json_path: sqlparser::ast::ValueWithSpan,
            columns: Vec<JsonTableColumn>,
            alias: Option<TableAlias>,
        },
        OpenJsonTable {
            json_expr: Expr,
            json_path: Option<sqlparser::ast::ValueWithSpan>,
            columns: Vec<OpenJsonTableColumn>,
            alias: Option<TableAlias>,
        },
        NestedJoin {
            table_with_joins: Box<TableWithJoins>,
            alias: Option<TableAlias>,
        },
        Pivot {
            table: Box<TableFactor>,
            aggregate_functions: Vec<ExprWithAlias>,
            value_column: Vec<Expr>,
            value_source: PivotValueSource,
            default_on_null: Option<Expr>,
            alias: Option<TableAlias>,
        },
        Unpivot {
            table: Box<TableFactor>,
            value: Expr,
            name: sqlparser::ast::Ident,
            columns: Vec<ExprWithAlias>,
            null_inclusion: Option<sqlparser::ast::NullInclusion>,
            alias: Option<TableAlias>,
        },
        UnpivotExpr {
            expression: Expr,
            value_alias: sqlparser::ast::Ident,
            attribute_alias: Option<sqlparser::ast::Ident>,
        },
        MatchRecognize {
            table: Box<TableFactor>,
            partition_by: Vec<Expr>,
            order_by: Vec<OrderByExpr>,
            measures: Vec<Measure>,
            rows_per_match: Option<sqlparser::ast::RowsPerMatch>,
            after_match_skip: Option<sqlparser::ast::AfterMatchSkip>,
            pattern: sqlparser::ast::MatchRecognizePattern,
            symbols: Vec<SymbolDefinition>,
            alias: Option<TableAlias>,
        },
        XmlTable {
            namespaces: Vec<XmlNamespaceDefinition>,
            row_expression: Expr,
            passing: XmlPassingClause,
            columns: Vec<XmlTableColumn>,
            alias: Option<TableAlias>,
        },
        SemanticView {
            name: ObjectName,
            dimensions: Vec<Expr>,
            metrics: Vec<Expr>,
            facts: Vec<Expr>,
            where_clause: Option<Expr>,
            alias: Option<TableAlias>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableFunctionArgs {
        pub args: Vec<FunctionArg>,
        pub settings: Option<Vec<Setting>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TableObject {
        TableName(ObjectName),
        TableFunction(Function),
        TableQuery(Box<Query>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableSample {
        pub modifier: sqlparser::ast::TableSampleModifier,
        pub name: Option<sqlparser::ast::TableSampleMethod>,
        pub quantity: Option<TableSampleQuantity>,
        pub seed: Option<sqlparser::ast::TableSampleSeed>,
        pub bucket: Option<TableSampleBucket>,
        pub offset: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableSampleBucket {
        pub bucket: sqlparser::ast::ValueWithSpan,
        pub total: sqlparser::ast::ValueWithSpan,
        pub on: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TableSampleKind {
        BeforeTableAlias(Box<TableSample>),
        AfterTableAlias(Box<TableSample>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableSampleQuantity {
        pub parenthesized: bool,
        pub value: Expr,
        pub unit: Option<sqlparser::ast::TableSampleUnit>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TableVersion {
        ForSystemTimeAsOf(Expr),
        TimestampAsOf(Expr),
        VersionAsOf(Expr),
        Function(Expr),
        Changes {
            changes: Expr,
            at: Expr,
            end: Option<Expr>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TableWithJoins {
        pub relation: TableFactor,
        pub joins: Vec<Join>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Tag {
        pub key: ObjectName,
        pub value: String,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TagsColumnOption {
        pub with: bool,
        pub tags: Vec<Tag>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ThrowStatement {
        pub error_number: Option<Box<Expr>>,
        pub message: Option<Box<Expr>>,
        pub state: Option<Box<Expr>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Top {
        pub with_ties: bool,
        pub percent: bool,
        pub quantity: Option<TopQuantity>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum TopQuantity {
        Expr(Expr),
        Constant(u64),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TriggerExecBody {
        pub exec_type: sqlparser::ast::TriggerExecBodyType,
        pub func_desc: FunctionDesc,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TriggerReferencing {
        pub refer_type: sqlparser::ast::TriggerReferencingType,
        pub is_as: bool,
        pub transition_relation_name: ObjectName,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Truncate {
        pub table_names: Vec<TruncateTableTarget>,
        pub partitions: Option<Vec<Expr>>,
        pub table: bool,
        pub if_exists: bool,
        pub identity: Option<sqlparser::ast::TruncateIdentityOption>,
        pub cascade: Option<sqlparser::ast::CascadeOption>,
        pub on_cluster: Option<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TruncateTableTarget {
        pub name: ObjectName,
        pub only: bool,
        pub has_asterisk: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct TypedString {
        pub data_type: DataType,
        pub value: sqlparser::ast::ValueWithSpan,
        pub uses_odbc_syntax: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct UnionField {
        pub field_name: sqlparser::ast::Ident,
        pub field_type: DataType,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct UniqueConstraint {
        pub name: Option<sqlparser::ast::Ident>,
        pub index_name: Option<sqlparser::ast::Ident>,
        pub index_type_display: sqlparser::ast::KeyOrIndexDisplay,
        pub index_type: Option<sqlparser::ast::IndexType>,
        pub columns: Vec<IndexColumn>,
        pub include: Vec<sqlparser::ast::Ident>,
        pub index_options: Vec<sqlparser::ast::IndexOption>,
        pub characteristics: Option<sqlparser::ast::ConstraintCharacteristics>,
        pub nulls_distinct: sqlparser::ast::NullsDistinctOption,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Update {
        pub update_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub optimizer_hints: Vec<sqlparser::ast::OptimizerHint>,
        pub table: TableWithJoins,
        pub on_cluster: Option<sqlparser::ast::Ident>,
        pub assignments: Vec<Assignment>,
        pub from: Option<UpdateTableFromKind>,
        pub selection: Option<Expr>,
        pub returning: Option<Vec<SelectItem>>,
        pub output: Option<OutputClause>,
        pub or: Option<sqlparser::ast::SqliteOnConflict>,
        pub order_by: Vec<OrderByExpr>,
        pub limit: Option<Expr>,
        pub settings: Option<Vec<Setting>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum UpdateTableFromKind {
        BeforeSet(Vec<TableWithJoins>),
        AfterSet(Vec<TableWithJoins>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Use {
        Catalog(ObjectName),
        Schema(ObjectName),
        Database(ObjectName),
        Warehouse(ObjectName),
        Role(ObjectName),
        SecondaryRoles(sqlparser::ast::SecondaryRoles),
        Object(ObjectName),
        Default,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct UserDefinedTypeCompositeAttributeDef {
        pub name: sqlparser::ast::Ident,
        pub data_type: DataType,
        pub collation: Option<ObjectName>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum UserDefinedTypeRangeOption {
        Subtype(DataType),
        SubtypeOpClass(ObjectName),
        Collation(ObjectName),
        Canonical(ObjectName),
        SubtypeDiff(ObjectName),
        MultirangeTypeName(ObjectName),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum UserDefinedTypeRepresentation {
        Composite {
            attributes: Vec<UserDefinedTypeCompositeAttributeDef>,
        },
        Enum {
            labels: Vec<sqlparser::ast::Ident>,
        },
        Range {
            options: Vec<UserDefinedTypeRangeOption>,
        },
        SqlDefinition {
            options: Vec<UserDefinedTypeSqlDefinitionOption>,
        },
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum UserDefinedTypeSqlDefinitionOption {
        Input(ObjectName),
        Output(ObjectName),
        Receive(ObjectName),
        Send(ObjectName),
        TypmodIn(ObjectName),
        TypmodOut(ObjectName),
        Analyze(ObjectName),
        Subscript(ObjectName),
        InternalLength(sqlparser::ast::UserDefinedTypeInternalLength),
        PassedByValue,
        Alignment(sqlparser::ast::Alignment),
        Storage(sqlparser::ast::UserDefinedTypeStorage),
        Like(ObjectName),
        Category(char),
        Preferred(bool),
        Default(Expr),
        Element(DataType),
        Delimiter(String),
        Collatable(bool),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct UtilityOption {
        pub name: sqlparser::ast::Ident,
        pub arg: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct VacuumStatement {
        pub full: bool,
        pub sort_only: bool,
        pub delete_only: bool,
        pub reindex: bool,
        pub recluster: bool,
        pub table_name: Option<ObjectName>,
        pub threshold: Option<sqlparser::ast::ValueWithSpan>,
        pub boost: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Values {
        pub explicit_row: bool,
        pub value_keyword: bool,
        pub rows: Vec<Parens<Vec<Expr>>>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct ViewColumnDef {
        pub name: sqlparser::ast::Ident,
        pub data_type: Option<DataType>,
        pub options: Option<ColumnOptions>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WaitForStatement {
        pub wait_type: sqlparser::ast::WaitForType,
        pub expr: Expr,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WhileStatement {
        pub while_block: ConditionalStatementBlock,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WildcardAdditionalOptions {
        pub wildcard_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub opt_ilike: Option<sqlparser::ast::IlikeSelectItem>,
        pub opt_exclude: Option<ExcludeSelectItem>,
        pub opt_except: Option<sqlparser::ast::ExceptSelectItem>,
        pub opt_replace: Option<ReplaceSelectItem>,
        pub opt_rename: Option<sqlparser::ast::RenameSelectItem>,
        pub opt_alias: Option<sqlparser::ast::Ident>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WindowFrame {
        pub units: sqlparser::ast::WindowFrameUnits,
        pub start_bound: WindowFrameBound,
        pub end_bound: Option<WindowFrameBound>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum WindowFrameBound {
        CurrentRow,
        Preceding(Option<Box<Expr>>),
        Following(Option<Box<Expr>>),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WindowSpec {
        pub window_name: Option<sqlparser::ast::Ident>,
        pub partition_by: Vec<Expr>,
        pub order_by: Vec<OrderByExpr>,
        pub window_frame: Option<WindowFrame>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum WindowType {
        WindowSpec(WindowSpec),
        NamedWindow(sqlparser::ast::Ident),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct With {
        pub with_token: sqlparser::ast::helpers::attached_token::AttachedToken,
        pub recursive: bool,
        pub cte_tables: Vec<Cte>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct WithFill {
        pub from: Option<Expr>,
        pub to: Option<Expr>,
        pub step: Option<Expr>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum WrappedCollection<T> {
        NoWrapping(T),
        Parentheses(T),
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct XmlNamespaceDefinition {
        pub uri: Expr,
        pub name: sqlparser::ast::Ident,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct XmlPassingArgument {
        pub expr: Expr,
        pub alias: Option<sqlparser::ast::Ident>,
        pub by_value: bool,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct XmlPassingClause {
        pub arguments: Vec<XmlPassingArgument>,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct XmlTableColumn {
        pub name: sqlparser::ast::Ident,
        pub option: XmlTableColumnOption,
    }

    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum XmlTableColumnOption {
        NamedInfo {
            r#type: DataType,
            path: Option<Expr>,
            default: Option<Expr>,
            nullable: bool,
        },
        ForOrdinality,
    }
}
