using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Platform.Content.Database.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Forms : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Forms",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    PageId = table.Column<string>(type: "TEXT", nullable: false),
                    PortletId = table.Column<string>(type: "TEXT", nullable: false),
                    Heading = table.Column<string>(type: "TEXT", nullable: false),
                    KeepDays = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Forms", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Forms_Nodes_PageId",
                        column: x => x.PageId,
                        principalTable: "Nodes",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "FormAnswers",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    FormId = table.Column<string>(type: "TEXT", nullable: false),
                    Time = table.Column<long>(type: "INTEGER", nullable: false),
                    Bytes = table.Column<int>(type: "INTEGER", nullable: false),
                    Mail = table.Column<string>(type: "TEXT", nullable: false),
                    Ticket = table.Column<string>(type: "TEXT", nullable: false),
                    Sender = table.Column<string>(type: "TEXT", nullable: false),
                    SentFrom = table.Column<string>(type: "TEXT", nullable: false),
                    Fields = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FormAnswers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FormAnswers_Forms_FormId",
                        column: x => x.FormId,
                        principalTable: "Forms",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            // By hand: EF would rebuild the table for the foreign key, outside the migration's transaction.
            migrationBuilder.Sql(
                """
                ALTER TABLE "Outbox" ADD "AnswerId" INTEGER NULL
                CONSTRAINT "FK_Outbox_FormAnswers_AnswerId" REFERENCES "FormAnswers" ("Id") ON DELETE CASCADE;
                """);

            migrationBuilder.CreateIndex(
                name: "IX_Outbox_AnswerId",
                table: "Outbox",
                column: "AnswerId");

            migrationBuilder.CreateIndex(
                name: "IX_FormAnswers_FormId_Id",
                table: "FormAnswers",
                columns: new[] { "FormId", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_FormAnswers_FormId_Time",
                table: "FormAnswers",
                columns: new[] { "FormId", "Time" });

            migrationBuilder.CreateIndex(
                name: "IX_FormAnswers_Sender",
                table: "FormAnswers",
                column: "Sender");

            migrationBuilder.CreateIndex(
                name: "IX_FormAnswers_Ticket",
                table: "FormAnswers",
                column: "Ticket",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Forms_PageId",
                table: "Forms",
                column: "PageId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Outbox_FormAnswers_AnswerId",
                table: "Outbox");

            migrationBuilder.DropTable(
                name: "FormAnswers");

            migrationBuilder.DropTable(
                name: "Forms");

            migrationBuilder.DropIndex(
                name: "IX_Outbox_AnswerId",
                table: "Outbox");

            migrationBuilder.DropColumn(
                name: "AnswerId",
                table: "Outbox");
        }
    }
}
