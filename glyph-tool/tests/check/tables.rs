//! Tables as people lay them out and save them.

use super::harness::check;

#[test]
fn every_way_of_saving_gives_the_same_result() {
    for table in [
        "key,max,en,de\na,4,Size,\"Maß, 漢\"\n",
        "key;max;en;de\r\na;4;Size;Maß, 漢\r\n;;;\r\n",
        "key\tmax\ten\tde\ra\t4\tSize\tMaß, 漢",
        "sep=|\nkey|max|en|de\na|4|Size|Maß, 漢\n",
        "Menu texts, version 2\nLanguage,de\n\nkey,max,en,de\n\n   \na,4,Size,\"Maß, 漢\"\n",
        "Key , Max Length , English , Deutsch\na, 4.0, Size, \"Maß, 漢\"\n",
        "\"de\",\"en\",\"limit\",\"ID\",\n\"Maß, 漢\",\"Size\",\"４\",\"a\",\n",
        "No.;String ID;Comment;Source;German (de);Length;Max\n1;a;c;Size;Maß, 漢;6;4\n",
        "key;notes;text_en;text_de\na;max 4 characters;Size;Maß, 漢\n",
        ";c;en;de\na;4x1;Size;Maß, 漢\n",
        "```csv\nkey;max;en;de\na;4;Size;Maß, 漢\n```\n",
    ] {
        let run = check("a.csv", table, "");
        assert_eq!(run.findings("key language kind"), ["a de missing", "a de too-long"], "{table}");
        assert_eq!(run.messages(), 2, "{table}");
    }
}

#[test]
fn a_place_counts_the_quotes_and_line_breaks_of_its_cell() {
    let run = check("a.csv", "key,de\na,\"x\n\"\"y\"\" 漢\"\nb,字\n", "");
    assert_eq!(run.findings("line column char"), ["3 7 漢", "4 3 字"]);
}

#[test]
fn a_row_of_messages_is_not_taken_for_the_header() {
    check("a.csv", "key,en,de\nyes,Yes,Ja\nno,No,Nein\n", "").assert_clean(4);
    for table in [
        "yes,Yes,Ja\nno,No,Nein\n",
        "no,No,Nein\nyes,Yes,Ja\n",
        "back,Back,Zurück\nname,Name,Name\n",
    ] {
        let run = check("a.csv", table, "");
        run.assert_clean(4);
        run.assert_noted("no header");
    }
}

#[test]
fn a_column_that_names_no_language_is_named_and_can_be_asked_for() {
    let table = "key,en,Pirate\na,Hello,Arr 漢\n";
    let run = check("a.csv", table, "");
    run.assert_clean(1);
    run.assert_noted("not checked: `Pirate`");
    assert_eq!(check("a.csv", table, "--column pirate").findings("language char"), ["Pirate 漢"]);
}

#[test]
fn a_language_may_be_a_cell_of_each_row() {
    let run = check("a.csv", "key,language,text\na,en,%d left\na,German,noch viele\n", "");
    assert_eq!(run.findings("line language kind"), ["3 de placeholder"]);
}

#[test]
fn the_unicode_text_of_excel_is_a_table_although_it_ends_in_txt() {
    assert_eq!(check("a.txt", "key\ten\tde\na\tx\t漢\n", "").findings("key language"), ["a de"]);
}

#[test]
fn what_would_be_misread_is_refused() {
    check("a.csv", "key,de\na,Ja, bitte\n", "")
        .assert_refused("a.csv:2:7: this row has more cells");
    check("a.csv", "key,de\na,\"Ja\nb,Nein\n", "")
        .assert_refused("a.csv:2:3: this quote is never closed");
    check("a.csv", "key,max,de\na,short,Ja\n", "")
        .assert_refused("a.csv:2:3: `short` is not a limit");
    check("a.csv", "key,de\n", "").assert_refused("no message to check");
    check("a.csv", "", "").assert_refused("the file is empty");
}

#[test]
fn a_language_may_have_a_limit_of_its_own() {
    let run = check("a.csv", "Nr,max,en,de,de_max,de length\n1,8,Hello,Hallo,4,5\n", "");
    assert_eq!(
        (run.messages(), run.findings("language cause")),
        (2, vec!["de the text takes 5 cells, and its limit is 4".into()])
    );
}

#[test]
fn gettext_headings_pair_a_source_with_its_translation() {
    assert_eq!(
        check("a.csv", "msgid,msgstr\n%d left,noch\n", "").findings("kind"),
        ["placeholder"]
    );
}

#[test]
fn a_line_of_plain_text_is_not_taken_for_a_header() {
    check("a.txt", "Yes, Ja\nName, Text\n", "").assert_clean(2);
}
