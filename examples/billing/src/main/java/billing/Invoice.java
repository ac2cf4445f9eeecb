package billing;

import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

@Entity
@Table(name = "invoices")
@NamedQuery(name = "Invoice.overdue", query = """
    select i from Invoice i
    where i.dueDat < current_date and i.payments is empty
    """)
public class Invoice {
    @Id
    @GeneratedValue
    private Long id;

    @Column(name = "due_date", nullable = false)
    private LocalDate dueDate;

    @Column(precision = 10, scale = 2, nullable = false)
    private BigDecimal total;

    @OneToMany(mappedBy = "invoice")
    private List<Payment> payments = new ArrayList<>();
}
