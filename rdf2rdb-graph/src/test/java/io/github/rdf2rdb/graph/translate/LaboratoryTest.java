package io.github.rdf2rdb.graph.translate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.rdf2rdb.graph.MappingOptions;
import io.github.rdf2rdb.testing.Engine;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The experiment of Hazber and others (2015): the row and NULL counts of their Table II, and the results of Table IV. */
class LaboratoryTest {
    /** Students are in labs 1 to 33. Labs 1 to 6 have no name, and lab 7 has no professor. */
    private static final String RDBLAB = """
            CREATE TABLE Professor (Prof_No INTEGER PRIMARY KEY, Name TEXT);
            CREATE TABLE Lab (Lab_No INTEGER PRIMARY KEY, Lab_Name TEXT, Prof_No INTEGER REFERENCES Professor);
            CREATE TABLE Student (Stud_Id INTEGER PRIMARY KEY, Name TEXT, Age INTEGER, Lab_No INTEGER REFERENCES Lab);
            CREATE TABLE Courses (Cors_No INTEGER PRIMARY KEY, Cors_Name TEXT);
            CREATE TABLE Stud_Cors (Stud_Id INTEGER REFERENCES Student, Cors_No INTEGER REFERENCES Courses,
                PRIMARY KEY (Stud_Id, Cors_No));
            CREATE TEMP TABLE n AS WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 51000) SELECT i FROM c;
            INSERT INTO Professor SELECT i, 'professor ' || i FROM n WHERE i <= 100;
            INSERT INTO Courses SELECT i, 'course ' || i FROM n WHERE i <= 100;
            INSERT INTO Lab SELECT i, CASE WHEN i BETWEEN 7 AND 807 THEN 'lab ' || i END,
                CASE WHEN i <> 7 AND i <= 890 THEN i % 100 + 1 END FROM n WHERE i <= 1000;
            INSERT INTO Student SELECT i, 'student ' || i, CASE WHEN i > 2500 THEN 18 + i % 9 END,
                CASE WHEN i <= 6448 THEN i % 6 + 1 WHEN i <= 6448 + 3378 THEN 7 WHEN i <= 51000 - 7614 THEN i % 26 + 8 END FROM n;
            INSERT INTO Stud_Cors SELECT i, i % 100 + 1 FROM n WHERE i <= 17800;
            """;

    @Test
    void theSixQueriesGiveThePublishedCountsAndTheRowsOfTheirSql(@TempDir Path folder) throws SQLException {
        try (Subject lab = new Subject(Engine.SQLITE, folder, MappingOptions.defaults(), RDBLAB)) {
            assertThat(List.of(
                            lab.countSameRows(
                                    "SELECT Lab_No FROM Lab EXCEPT SELECT Lab_No FROM Student ORDER BY Lab_No"),
                            lab.countSameRows(
                                    "SELECT Stud_Id, Name, Lab_Name FROM Student NATURAL JOIN Lab ORDER BY Stud_Id"),
                            lab.countSameRows(
                                    "SELECT Stud_Id, Name, Lab_Name FROM Student LEFT JOIN Lab USING (Lab_No)"),
                            lab.countSameRows("""
                            SELECT s.Stud_Id, s.Name, c.Cors_No, c.Cors_Name FROM Student s, Stud_Cors sc, Courses c
                            WHERE s.Stud_Id = sc.Stud_Id AND sc.Cors_No = c.Cors_No"""),
                            lab.countSameRows("""
                            SELECT Stud_Id, Student.Name, Lab.Lab_No, Lab.Lab_Name, professor.Name
                            FROM student Left JOIN Lab on (student.Lab_No=Lab.Lab_No )
                            LEFT JOIN professor ON (Lab.Prof_No=professor.Prof_No);"""),
                            lab.countSameRows("""
                            SELECT Stud_Id AS id, Name AS name, 'Stud' AS type FROM Student
                            UNION SELECT Lab_No, Lab_Name, 'Lab' FROM Lab
                            UNION SELECT Prof_No, Name, 'Prof' FROM Professor""")))
                    .containsExactly(967, 43_386, 51_000, 17_800, 51_000, 52_100);
        }
    }
}
